package dev.colophon.config;

import static dev.colophon.config.SettingsTest.settings;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.WebhookReceiver;
import dev.colophon.event.Event;
import dev.colophon.event.Visitor;
import dev.colophon.sanity.Sanity;
import dev.colophon.webhook.WebhookRequest;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeliverySettingsTest {
  private final List<String> requests = new CopyOnWriteArrayList<>();

  @Test
  void buildsEachKindOfDestinationForADryRunWithNoSecret() {
    DeliverySettings delivery =
        settings(
                """
                {'destinations': {
                  'ga4': {'measurement-id': 'G-ABCD', 'api-secret': '${UNSET}', 'eu': true, 'debug': true},
                  'shop': {'type': 'meta', 'pixel-id': 123456789012345, 'api-version': 'v27.0', 'test-event-code': 'T1', 'limited-data-use': true},
                  'sgtm': {'endpoint': 'https://tags.example/in'}}}
                """)
            .delivery();

    try (Tracker tracker = delivery.dryRunTracker(requests::add).build()) {
      tracker.track(Event.of("login").by(Visitor.builder().userId("u1").build())).join();
    }

    assertThat(String.join("\n", requests.stream().sorted().toList()))
        .containsSubsequence(
            "https://region1.google-analytics.com/mp/collect?measurement_id=G-ABCD&api_secret=REDACTED",
            "debug_mode",
            "\"destination\":\"meta\",\"name\":\"shop\"",
            "/v27.0/123456789012345/events",
            "LDU",
            "T1",
            "https://tags.example/in",
            "x-fb-ud-external_id");
    assertThatThrownBy(delivery::tracker)
        .hasMessage("destinations.ga4.api-secret: the environment variable UNSET is not set");
  }

  @Test
  void givesTheTrackerTheConsentDefaults() {
    Settings settings =
        settings(
            "{'consent': {'default': 'denied'}, 'destinations': {'ga4': {'measurement-id': 'G-ABCD'}}}");

    try (Tracker tracker = settings.delivery().dryRunTracker(requests::add).build()) {
      assertThat(tracker.track(Event.of("login")).join())
          .hasToString("skipped (ga4: skipped (consent))");
    }
  }

  @Test
  void buildsAReceiverForEachSourceThatTakesCalls() {
    Settings settings =
        settings(
            """
            {'sources': {'prismic': {'webhook': false},
                         'blog': {'cms': 'sanity', 'webhook-secret': 'new,one', 'webhook-previous-secret': 'old', 'webhook-include': ['draft']}}}
            """);
    WebhookRequest draft =
        WebhookRequest.builder("POST", "/")
            .header("sanity-operation", "update")
            .body("{\"_id\":\"drafts.a\"}".getBytes(UTF_8))
            .build();

    try (Tracker tracker = Tracker.builder().build()) {
      Map<String, WebhookReceiver.Builder> receivers = settings.delivery().receivers(tracker);
      WebhookReceiver blog = receivers.get("blog").build();

      assertThat(receivers).containsOnlyKeys("blog");
      assertThat(blog.receive(Sanity.webhook("old").sign(draft)).body()).contains("\"stored\":1");
      assertThat(blog.receive(Sanity.webhook("new,one").sign(draft)).body())
          .contains("\"duplicates\":1");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'destinations': {'google': {}}}|destinations.google.type: unknown type",
        "{'destinations': {'ga4': {}}}|destinations.ga4.measurement-id: is missing",
        "{'destinations': {'ga4': {'measurement-id': 'UA-1'}}}|destinations.ga4.measurement-id: the measurement id must be",
        "{'destinations': {'ga4': {'measurement-id': 'G-ABCD', 'api_secret': 'x'}}}|did you mean \"api-secret\"",
        "{'destinations': {'ga4': {'measurement-id': 'G-ABCD', 'endpoint': '${UNSET:}'}}}|destinations.ga4.endpoint: the endpoint must be",
        "{'destinations': {'meta': {'pixel-id': '123456', 'endpoint': 'localhost:1'}}}|destinations.meta.endpoint",
        "{'destinations': {'sgtm': {}}}|destinations.sgtm.endpoint: is missing",
        "{'sources': {'sanity': {'webhook-include': ['drafts']}}}|sources.sanity.webhook-include",
        "{'delivery': {'concurrency': 0}}|delivery.concurrency",
        "{'outbox': {'keep-parked': '30'}}|outbox.keep-parked: expected a time",
        "{'server': {'port': 70000}}|server.port"
      })
  void namesTheKeyThatIsWrong(String json, String message) {
    assertThatThrownBy(() -> settings(json))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining(message);
  }
}
