package dev.colophon.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.config.Settings;
import dev.colophon.delivery.Tracker;
import jakarta.servlet.Filter;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.web.servlet.FilterRegistrationBean;

class QuietStartTest {
  /** Boot logs that a disabled filter "was not registered", which reads like a fault. */
  @Test
  void withNoSourceNoFilterIsDisabledAndNoneTakesEveryPath() {
    try (Tracker tracker = Tracker.builder().build()) {
      FilterRegistrationBean<Filter> webhooks =
          new WebConfiguration()
              .colophonWebhooks(Settings.ofProperties(Map.of()), tracker, event -> {});

      assertThat(webhooks.isEnabled()).isTrue();
      assertThat(webhooks.getUrlPatterns()).containsExactly("/webhooks");
    }
  }
}
