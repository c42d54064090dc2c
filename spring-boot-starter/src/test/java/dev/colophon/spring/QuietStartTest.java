package dev.colophon.spring;

import java.util.Map;
import dev.colophon.config.Settings;
import org.junit.jupiter.api.Test;
import dev.colophon.delivery.Tracker;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.Filter;
import org.springframework.boot.web.servlet.FilterRegistrationBean;

class QuietStartTest {
  /** Boot logs that a disabled filter "was not registered", which reads like a fault. */
  @Test
  void withNoSourceNoFilterIsDisabledAndNoneTakesEveryPath() {
    try (Tracker tracker = Tracker.builder().build()) {
      FilterRegistrationBean<Filter> webhooks = new WebConfiguration().colophonWebhooks(Settings.ofProperties(Map.of()), tracker, event -> {});

      assertThat(webhooks.isEnabled()).isTrue();
      assertThat(webhooks.getUrlPatterns()).containsExactly("/webhooks");
    }
  }
}
