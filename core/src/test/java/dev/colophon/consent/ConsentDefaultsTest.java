package dev.colophon.consent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConsentDefaultsTest {
  private static final ConsentDefaults DEFAULTS =
      ConsentDefaults.of(Consent.granted())
          .in(ConsentDefaults.EEA_UK_CH, Consent.denied())
          .in(List.of("es-CN"), Consent.unstated().grant(ConsentKey.ANALYTICS_STORAGE))
          .in(List.of("US-CA"), Consent.unstated().deny(ConsentKey.AD_STORAGE));

  @ParameterizedTest
  @CsvSource({
    "BR, true, true",
    "de, false, false",
    "DE-BY, false, false",
    "ES-CN, true, false",
    "ES, false, false",
    "US-TX, true, true",
    "US-CA, true, false",
    "US, true, false",
    ", false, false",
    "Germany, false, false"
  })
  void theMostSpecificRegionWinsAndAnUnknownOneIsStrictest(
      String region, boolean analytics, boolean ads) {
    Consent decided = DEFAULTS.decide(Consent.unstated(), region, false);

    assertThat(decided.allows(ConsentKey.ANALYTICS_STORAGE)).isEqualTo(analytics);
    assertThat(decided.allows(ConsentKey.AD_STORAGE)).isEqualTo(ads);
  }

  @Test
  void aChoiceWinsOverTheDefaultsAndPrivacyControlOverBoth() {
    assertThat(DEFAULTS.decide(Consent.granted(), "DE", false)).isEqualTo(Consent.granted());
    assertThat(DEFAULTS.decide(Consent.granted(), "DE", true))
        .isEqualTo(Consent.denied().grant(ConsentKey.ANALYTICS_STORAGE));
    assertThat(
            ConsentDefaults.none()
                .decide(Consent.unstated(), null, false)
                .allows(ConsentKey.AD_USER_DATA))
        .isTrue();
  }

  @Test
  void readsTheChoiceThatTheBrowserKept() {
    assertThat(
            Consent.fromCookies(
                "a=b; colophon_consent=ad_storage:denied%7Canalytics_storage:granted|odd:granted|ad_user_data:maybe"))
        .isEqualTo(
            Consent.unstated().deny(ConsentKey.AD_STORAGE).grant(ConsentKey.ANALYTICS_STORAGE));
    assertThat(Consent.fromCookies("colophon_consent=ad_storage:granted; colophon_opt_out=1"))
        .isEqualTo(Consent.denied());
    assertThat(Consent.fromCookies(null)).isEqualTo(Consent.unstated());
  }

  @ParameterizedTest
  @ValueSource(strings = {"EU", "UK", "Spain"})
  void refusesARegionThatGoogleWouldIgnore(String region) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DEFAULTS.in(List.of(region), Consent.denied()));
  }
}
