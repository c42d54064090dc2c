package dev.colophon.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.consent.Consent;
import dev.colophon.consent.ConsentDefaults;
import dev.colophon.delivery.Receipt;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.destination.Destination;
import dev.colophon.delivery.destination.Ga4;
import dev.colophon.event.Events;
import dev.colophon.event.Visitor;
import dev.colophon.http.HttpReply;
import dev.colophon.page.Colophon;
import dev.colophon.page.ConsentMode;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnBeansTest {
  @ParameterizedTest
  @CsvSource({"true,STORED", "false,SKIPPED"})
  void theTrackerFollowsTheConsentDefaultsOfYourColophon(boolean granted, Receipt.Status expected) {
    Colophon own =
        Colophon.builder()
            .consentMode(
                ConsentMode.advanced(
                        ConsentDefaults.of(granted ? Consent.granted() : Consent.denied()))
                    .build())
            .build();
    Destination ga4 =
        Ga4.builder("G-ABC123XYZ9", "secret")
            .transport(call -> HttpReply.of(204, Map.of(), new byte[0]))
            .build();

    try (RunningSite site = new RunningSite(Map.of("own", own, "ga4", ga4))) {
      Receipt receipt =
          site.bean(Tracker.class)
              .track(Events.login("email").by(Visitor.builder().clientId("1.2").build()))
              .join();

      assertThat(receipt.status()).isEqualTo(expected);
    }
  }
}
