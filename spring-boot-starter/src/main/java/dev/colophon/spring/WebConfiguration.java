package dev.colophon.spring;

import dev.colophon.config.Settings;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.WebhookReceiver;
import dev.colophon.page.Colophon;
import dev.colophon.servlet.ColophonFilter;
import dev.colophon.servlet.Visitors;
import dev.colophon.servlet.WebhookServlet;
import dev.colophon.servlet.thymeleaf.ColophonDialect;
import jakarta.servlet.Filter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;

/** The beans of a servlet application. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
class WebConfiguration {
  /** Before Spring Security, and before any filter that reads a body as a form. */
  private static final int WEBHOOK_ORDER = Ordered.HIGHEST_PRECEDENCE + 10;

  /** After Spring Session; just before Spring Security, whose handlers can then flash a login. */
  private static final int PAGE_ORDER = -101;

  @Bean
  @ConditionalOnMissingBean
  Visitors colophonVisitors(Settings settings) {
    Visitors.Builder visitors = Visitors.builder();
    settings.web().forEachTrustedProxy(visitors::trustedProxy);
    settings.web().ifRegionHeader(header -> visitors.regionHeader(header).build());
    return visitors.build();
  }

  @Bean
  @ConditionalOnMissingBean
  ColophonFilter colophonFilter(
      Settings settings, Colophon colophon, Tracker tracker, Visitors visitors) {
    ColophonFilter.Builder filter =
        ColophonFilter.builder(colophon).tracker(tracker).visitors(visitors);
    settings.web().forEachExcludedPath(filter::exclude);
    return filter.build();
  }

  @Bean
  @ConditionalOnMissingBean(name = "colophonFilterRegistration")
  FilterRegistrationBean<ColophonFilter> colophonFilterRegistration(ColophonFilter filter) {
    FilterRegistrationBean<ColophonFilter> registration = new FilterRegistrationBean<>(filter);
    registration.setDispatcherTypes(ColophonFilter.dispatcherTypes());
    registration.setOrder(PAGE_ORDER);
    return registration;
  }

  /**
   * A CMS has no CSRF token and no login; its signature stands for both. So a filter answers its
   * calls ahead of Spring Security, at the sources' exact paths and no other.
   */
  @Bean
  @ConditionalOnMissingBean(name = "colophonWebhooks")
  FilterRegistrationBean<Filter> colophonWebhooks(
      Settings settings, Tracker tracker, ApplicationEventPublisher events) {
    Map<String, WebhookReceiver> receivers = new LinkedHashMap<>();
    settings
        .delivery()
        .receivers(tracker)
        .forEach(
            (name, receiver) ->
                receivers.put(name, receiver.onChange(events::publishEvent).build()));
    WebhookServlet servlet = WebhookServlet.of(receivers);
    FilterRegistrationBean<Filter> registration =
        new FilterRegistrationBean<>(
            (request, response, chain) -> servlet.service(request, response));
    registration.setUrlPatterns(
        receivers.keySet().stream()
            .map(name -> settings.web().webhookPath() + "/" + name)
            .toList());
    // With no pattern it would take every path.
    registration.setEnabled(!receivers.isEmpty());
    registration.setOrder(WEBHOOK_ORDER);
    return registration;
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "org.springframework.web.servlet.DispatcherServlet")
  static class Mvc {
    @Bean
    ControllerSupport colophonControllerSupport(Environment environment) {
      return new ControllerSupport(environment);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "org.thymeleaf.TemplateEngine")
  static class Thymeleaf {
    @Bean
    @ConditionalOnMissingBean
    ColophonDialect colophonDialect() {
      return new ColophonDialect();
    }
  }
}
