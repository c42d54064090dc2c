package dev.colophon.spring;

import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.TrackerStatus;
import dev.colophon.page.Colophon;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * Metrics and health, where Micrometer and Actuator are present. The indicator is down only when
 * events cannot be stored: an instance whose destination is down still keeps them.
 */
@Configuration(proxyBeanMethods = false)
class MonitoringConfiguration {
  private static final String INDICATOR = "colophonHealthIndicator";
  private static final String ENABLED = "management.health.colophon.enabled";

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "io.micrometer.core.instrument.MeterRegistry")
  static class Metrics {
    @Bean
    @ConditionalOnMissingBean(name = "colophonMetrics")
    TrackerMeters colophonMetrics(Tracker tracker, Colophon colophon) {
      return new TrackerMeters(tracker, colophon);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "org.springframework.boot.actuate.health.HealthIndicator")
  @ConditionalOnProperty(name = ENABLED, matchIfMissing = true)
  static class Boot3Health {
    @Bean(INDICATOR)
    @ConditionalOnMissingBean(name = INDICATOR)
    org.springframework.boot.actuate.health.HealthIndicator indicator(Tracker tracker) {
      return () -> {
        TrackerStatus status = tracker.status();
        return org.springframework.boot.actuate.health.Health.status(code(status))
            .withDetails(status.toMap())
            .build();
      };
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "org.springframework.boot.health.contributor.HealthIndicator")
  @ConditionalOnProperty(name = ENABLED, matchIfMissing = true)
  static class Boot4Health {
    @Bean(INDICATOR)
    @ConditionalOnMissingBean(name = INDICATOR)
    org.springframework.boot.health.contributor.HealthIndicator indicator(Tracker tracker) {
      return () -> {
        TrackerStatus status = tracker.status();
        return org.springframework.boot.health.contributor.Health.status(code(status))
            .withDetails(status.toMap())
            .build();
      };
    }
  }

  private static String code(TrackerStatus status) {
    return status.state() != TrackerStatus.State.DOWN ? "UP" : "DOWN";
  }
}
