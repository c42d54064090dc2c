package dev.colophon.spring;

import dev.colophon.config.Settings;
import dev.colophon.config.SettingsException;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.WebhookReceiver;
import dev.colophon.page.Colophon;
import dev.colophon.servlet.ColophonFilter;
import dev.colophon.servlet.Visitors;
import dev.colophon.servlet.WebhookServlet;
import dev.colophon.servlet.thymeleaf.ColophonDialect;
import jakarta.servlet.Filter;
import java.util.List;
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
    check("trusted-proxies", () -> settings.web().trustedProxies().forEach(visitors::trustedProxy));
    String header = settings.web().regionHeader();
    if (header != null) {
      check("region-header", () -> visitors.regionHeader(header).build());
    }
    return visitors.build();
  }

  @Bean
  @ConditionalOnMissingBean
  ColophonFilter colophonFilter(
      Settings settings, Colophon colophon, Tracker tracker, Visitors visitors) {
    ColophonFilter.Builder filter =
        ColophonFilter.builder(colophon).tracker(tracker).visitors(visitors);
    check("exclude", () -> settings.web().excludedPaths().forEach(filter::exclude));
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
    List<WebhookReceiver> receivers =
        settings.delivery().receivers(tracker).values().stream()
            .map(receiver -> receiver.onChange(events::publishEvent).build())
            .toList();
    String path = settings.web().webhookPath();
    FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>();
    if (receivers.isEmpty()) {
      // Boot would log a disabled filter as if something were wrong, so this one does nothing.
      registration.setFilter((request, response, chain) -> chain.doFilter(request, response));
      registration.addUrlPatterns(path);
    } else {
      WebhookServlet servlet = WebhookServlet.of(receivers);
      registration.setFilter((request, response, chain) -> servlet.service(request, response));
      receivers.forEach(receiver -> registration.addUrlPatterns(path + "/" + receiver.name()));
    }
    registration.setOrder(WEBHOOK_ORDER);
    return registration;
  }

  /** Runs a step of the set-up, and reports what it refuses under a key of the section web. */
  private static void check(String key, Runnable step) {
    try {
      step.run();
    } catch (IllegalArgumentException e) {
      throw new SettingsException("web." + key + ": " + e.getMessage());
    }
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
