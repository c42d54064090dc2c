package dev.colophon.page;

import static dev.colophon.page.Samples.RICH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.consent.Consent;
import dev.colophon.consent.ConsentDefaults;
import dev.colophon.consent.ConsentKey;
import dev.colophon.event.Visitor;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConsentInBrowserTest extends BrowserTestBase {
  private static final ConsentDefaults DEFAULTS =
      ConsentDefaults.of(Consent.granted()).in(List.of("DE", "FR"), Consent.denied());
  private static final String GRANT =
      "colophon.consent({analytics_storage: 'granted', ad_storage: true, ad_user_data: true})";

  private Colophon advanced() {
    return gtm()
        .pixel("123456789012345")
        .consentMode(
            ConsentMode.advanced(DEFAULTS)
                .waitForUpdate(Duration.ofMillis(500))
                .urlPassthrough(true)
                .adsDataRedaction(true)
                .build())
        .build();
  }

  private List<String> pixelCalls() {
    return texts("fbq.queue.map(call => call[1])");
  }

  private boolean pixelIsLoaded() {
    return json("!!document.querySelector('script[src*=fbevents]')").asBoolean();
  }

  @Test
  void defaultsComeBeforeEverythingElse() {
    open(advanced().page(RICH), "");

    assertThat(sequence())
        .containsExactly(
            "consent default",
            "consent default",
            "set url_passthrough",
            "set ads_data_redaction",
            "reset",
            "page_load",
            "content_view",
            "gtm.js");
    assertThat(texts("[dataLayer[0][2]]"))
        .containsExactly(
            "{'analytics_storage':'denied','ad_storage':'denied','ad_user_data':'denied','ad_personalization':'denied','region':['DE','FR'],'wait_for_update':500}");
    assertThat(json("loaded")).hasSize(1);
    assertThat(json("document.cookie").asText()).isEmpty();
  }

  @Test
  void thePixelWaitsForAGrantAndLosesNothing() {
    open(advanced().page(RICH), "");
    assertThat(pixelIsLoaded()).isFalse();
    assertThat(pixelCalls()).containsExactly("123456789012345");

    run(GRANT);

    assertThat(pixelIsLoaded()).isTrue();
    assertThat(pixelCalls()).containsExactly("123456789012345", "PageView", "ViewContent");
    run(
        "window.told = []; fbq.callMethod = (...call) => told.push(call.join(' ')); colophon.consent({ad_storage: false});"
            + GRANT);
    assertThat(texts("told")).containsExactly("consent revoke", "consent grant");
  }

  @Test
  void aChoiceIsReplayedOnLaterPagesAheadOfTheData() {
    open(advanced().page(RICH), "");
    run(GRANT);

    visit("/");
    assertThat(Consent.fromCookies(json("document.cookie").asText()))
        .isEqualTo(
            Consent.unstated()
                .grant(
                    ConsentKey.ANALYTICS_STORAGE, ConsentKey.AD_STORAGE, ConsentKey.AD_USER_DATA));

    assertThat(sequence()).containsSubsequence("consent default", "consent update", "page_load");
    assertThat(pixelIsLoaded()).isTrue();
  }

  @Test
  void basicModeLoadsNothingUntilAConsentManagerGrants() {
    open(
        gtm()
            .scriptAttribute("data-purpose", "statistics")
            .consentMode(ConsentMode.basic(DEFAULTS).build())
            .build()
            .page(RICH),
        "");
    assertThat(site.requests()).noneMatch(request -> request.startsWith("/gtm.js"));

    run(
        "(function () { dataLayer.push(arguments) })('consent', 'update', {analytics_storage: 'granted'})");
    run("gtag('consent', 'update', {ad_storage: 'granted'})");

    eventually(() -> assertThat(json("window.loaded")).hasSize(1));
    assertThat(
            texts(
                "[...document.querySelectorAll('script[src]')].map(script => script.dataset.purpose)"))
        .containsExactly("statistics");
    assertThat(sequence()).contains("content_view", "gtm.js");
  }

  @Test
  void theServersKnowledgeOfTheVisitorCounts() {
    open(advanced().page(RICH).visitor(Visitor.builder().region("US").build()), "");
    assertThat(pixelIsLoaded()).isTrue();

    open(
        advanced()
            .page(RICH)
            .visitor(Visitor.builder().region("US").build())
            .consent(Consent.denied()),
        "");
    assertThat(pixelIsLoaded()).isFalse();
    assertThat(sequence()).containsSubsequence("consent update", "page_load");
  }

  @Test
  void aRefusalInTheBrowserWinsOverAPagesOlderGrant() {
    open(advanced().page(RICH).consent(Consent.granted()), "");
    run("colophon.consent({ad_storage: false})");

    visit("/");

    assertThat(pixelIsLoaded()).isFalse();
  }

  @Test
  void globalPrivacyControlDeniesAdsWhateverIsGranted() {
    beforeEachPage("navigator.globalPrivacyControl = true");
    String lastUpdate = "[dataLayer.filter(m => m[1] == 'update').pop()[2]]";
    String denied = "{'ad_storage':'denied','ad_user_data':'denied','ad_personalization':'denied'}";

    open(gtm().build().page(RICH), "");
    assertThat(texts(lastUpdate)).containsExactly(denied);

    open(advanced().page(RICH), "");
    run(GRANT + "; gtag('consent', 'update', {ad_storage: 'granted', ad_user_data: 'granted'})");
    assertThat(texts(lastUpdate)).containsExactly(denied);
    assertThat(pixelIsLoaded()).isFalse();
  }
}
