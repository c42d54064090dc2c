package dev.colophon.page;

import static dev.colophon.page.Samples.BARE;
import static dev.colophon.page.Samples.PURCHASE;
import static dev.colophon.page.Samples.RICH;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.consent.Consent;
import dev.colophon.consent.ConsentDefaults;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NavigationInBrowserTest extends BrowserTestBase {
  private static final String VIEWS =
      "dataLayer.filter(m => /^page_?(load|view)$/.test(m.event)).map(m => [m.event, m.page.path, m.page.title].join(' ').trim())";
  private static final String LINKS =
      "<div hx-boost=true hx-boost:inherited=true><a id=rich href=/rich>Rich</a> <a id=bare href=/bare>Bare</a> <a id=draft href=/draft>Draft</a> <a id=thanks href=/thanks>Thanks</a></div>";

  private Colophon.Builder navigating() {
    return gtm().track(Behavior.NAVIGATION, Behavior.BLOCKS);
  }

  /** Turbo and htmx write HTML from strings, so these pages have no policy. */
  private void serveSite(Colophon colophon, String head) {
    String block = "<p " + Attributes.block(RICH.blocks().get(0)) + ">Hero</p>";
    serve(
        "/rich",
        "",
        () -> html(colophon.page(RICH).user(User.builder().id("u1").build()), head, LINKS + block));
    serve("/bare", "", () -> html(colophon.page(BARE).title("Bare"), head, LINKS + block));
    serve(
        "/draft",
        "",
        () -> html(colophon.page(RICH).preview(true), head, LINKS + block + "<p id=unpublished>"));
    serve("/thanks", "", () -> html(colophon.page().title("Thanks").push(PURCHASE), head, LINKS));
  }

  private void expectViews(String... views) {
    eventually(() -> assertThat(texts(VIEWS)).containsExactly(views));
    settle();
  }

  /** Returns what Google's own model of the data layer holds. */
  private JsonNode model() {
    try {
      run(Files.readString(Path.of("node_modules/data-layer-helper/dist/data-layer-helper.js")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return json(
        "(helper => Object.fromEntries([...new Set(dataLayer.flatMap(Object.keys))].filter(key => !/^(gtm|event$|[0-9])/.test(key)).map(key => [key, helper.get(key)]).filter(([, value]) => value != null)))(new DataLayerHelper([...dataLayer]))");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "htmx2/dist/htmx.js",
        "htmx4/dist/htmx.js",
        "@hotwired/turbo/dist/turbo.es2017-umd.js"
      })
  void aLibrarysNavigationIsOneViewWithNothingStale(String file) {
    serveSite(navigating().build(), library(file));
    visit("/rich");
    expectViews("page_load /rich Rye");
    run("colophon.track('search', {search_term: 'rye', loose: 1})");

    click("#bare");
    expectViews("page_load /rich Rye", "pageview /bare Bare");
    eventually(
        () ->
            assertThat(model())
                .hasToString(
                    """
        {"page":{"type":"page","title":"Bare","path":"/bare"},"content":{"source":"prismic","id":"bare","type":"page","tags":["only"]},\
        "block":{"position":1,"type":"hero","id":"b1"}}"""));

    browser.navigate().back();
    expectViews("page_load /rich Rye", "pageview /bare Bare", "pageview /rich Rye");
    assertThat(model().at("/content/tags")).hasSize(3);
    eventually(
        () ->
            assertThat(sequence().stream().filter(name -> name.matches("content_view|block_view")))
                .containsExactly(
                    "content_view",
                    "block_view",
                    "content_view",
                    "block_view",
                    "content_view",
                    "block_view"));
    assertThat(json("loaded")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "htmx2/dist/htmx.js",
        "htmx4/dist/htmx.js",
        "@hotwired/turbo/dist/turbo.es2017-umd.js"
      })
  void aPurchaseFiresOnceAndADraftNotAtAll(String file) {
    serveSite(navigating().build(), library(file));
    visit("/bare");

    click("#thanks");
    expectViews("page_load /bare Bare", "pageview /thanks Thanks");
    click("#draft");
    eventually(
        () -> assertThat(json("!!window.unpublished").asBoolean() && model().isEmpty()).isTrue());
    browser.navigate().back();

    expectViews("page_load /bare Bare", "pageview /thanks Thanks", "pageview /thanks Thanks");
    assertThat(sequence()).containsOnlyOnce("purchase", "content_view");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aPurchaseDoesNotFireAgainOnReload(boolean granted) {
    serveSite(
        navigating()
            .consentMode(
                ConsentMode.advanced(
                        ConsentDefaults.of(granted ? Consent.granted() : Consent.denied()))
                    .build())
            .build(),
        "");
    serve(
        "/old",
        "",
        () ->
            html(
                navigating()
                    .consentMode(
                        ConsentMode.advanced(
                                ConsentDefaults.of(granted ? Consent.granted() : Consent.denied()))
                            .build())
                    .build()
                    .page(),
                "",
                script("colophon.track('refund', {}, 'r1')")));
    visit("/old");
    assertThat(sequence()).contains("refund");
    browser.navigate().refresh();
    assertThat(sequence()).doesNotContain("refund");
    visit("/thanks");
    assertThat(sequence()).contains("purchase");

    browser.navigate().refresh();

    assertThat(sequence()).contains("page_load").doesNotContain("purchase");
    assertThat(json("sessionStorage.length").asInt()).isEqualTo(granted ? 1 : 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "htmx2/dist/htmx.js",
        "htmx4/dist/htmx.js",
        "@hotwired/turbo/dist/turbo.es2017-umd.js"
      })
  void aSwappedPagesConsentAndViewComeBeforeItsOwnEvents(String file) {
    Colophon colophon = navigating().build();
    String head = library(file);
    serveSite(colophon, head);
    serve(
        "/bare",
        "",
        () ->
            html(
                colophon.page(BARE).title("Bare").consent(Consent.denied()),
                head,
                script("colophon.track('login')")));
    visit("/rich");

    click("#bare");

    eventually(
        () ->
            assertThat(sequence())
                .containsSubsequence(
                    "gtm.js", "consent update", "pageview", "content_view", "login"));
    settle();
    expectViews("page_load /rich Rye", "pageview /bare Bare");
  }

  @Test
  void turbosPreviewOfAPageIsNoView() {
    serveSite(
        navigating().build(),
        library("@hotwired/turbo/dist/turbo.es2017-umd.js")
            + script(
                "for (const type of ['render', 'load']) addEventListener('turbo:' + type, () => { colophon.track('login'); window.last = type })"));
    visit("/rich");
    click("#bare");
    expectViews("page_load /rich Rye", "pageview /bare Bare");

    run("last = ''");
    click("#rich");

    eventually(() -> assertThat(json("last").asText()).isEqualTo("load"));
    settle();
    expectViews("page_load /rich Rye", "pageview /bare Bare", "pageview /rich Rye");
  }

  @Test
  void backToAnAddressThatAFragmentMadeHasNoOtherPagesContent() {
    Colophon colophon = navigating().build();
    String head = library("htmx2/dist/htmx.js");
    serve(
        "/rich",
        "",
        () ->
            html(
                colophon.page(RICH),
                head,
                "<main></main><a id=b hx-get=/b hx-target=main hx-push-url=true>B</a><a id=c hx-get=/c hx-target=main hx-push-url=true>C</a>"));
    site.serve("/b", "text/html", "B").serve("/c", "text/html", "C");
    visit("/rich");
    click("#b");
    expectViews("page_load /rich Rye", "pageview /b Test");
    click("#c");
    expectViews("page_load /rich Rye", "pageview /b Test", "pageview /c Test");

    browser.navigate().back();

    expectViews("page_load /rich Rye", "pageview /b Test", "pageview /c Test", "pageview /b Test");
    assertThat(sequence()).containsOnlyOnce("content_view");
  }

  @Test
  void anOptOutHoldsOnAPageFromTheBackForwardCache() {
    serveSite(
        navigating()
            .track(Behavior.API)
            .runtime(RuntimeOptions.builder().optOut(true).build())
            .build(),
        "");
    visit("/rich");
    run("colophon.consent({analytics_storage: true})");
    click("#bare");
    run("colophon.optOut()");

    browser.navigate().back();

    eventually(
        () ->
            assertThat(
                    texts(
                        "dataLayer.filter(m => m[1] == 'update').map(m => m[2].analytics_storage)"))
                .containsExactly("granted", "denied"));
    expectViews("page_load /rich Rye");
  }

  @Test
  void theHistoryApiLeadsToAPageWithoutContentAndBack() {
    serveSite(
        navigating()
            .runtime(RuntimeOptions.builder().pathRule("/orders/:id").ignoreQuery("utm_*").build())
            .build(),
        "");
    visit("/rich");

    run(
        "history.replaceState(null, '', '?tab=2'); history.pushState(null, '', '?tab=2&utm_source=a#top')");
    expectViews("page_load /rich Rye");
    run(
        "document.querySelector('p').remove(); history.pushState(null, '', '/orders/1042/edit'); document.title = 'Order'");
    expectViews("page_load /rich Rye", "pageview /orders/:id/edit Order");
    assertThat(model())
        .hasToString(
            "{\"page\":{\"path\":\"/orders/:id/edit\",\"title\":\"Order\"},\"user\":{\"id\":\"u1\"}}");

    browser.navigate().back();
    expectViews("page_load /rich Rye", "pageview /orders/:id/edit Order", "pageview /rich Rye");
    assertThat(model().at("/content/id").asText()).isEqualTo("rich");
  }

  @Test
  void theSitesScriptSetsTheContentOfTheNewPage() {
    serveSite(
        gtm()
            .gtag(googleTag())
            .pixel("123456789012345")
            .track(Behavior.NAVIGATION, Behavior.API, Behavior.ENGAGEMENT)
            .layout(Layout.flat())
            .build(),
        "");
    visit("/rich");

    run(
        "history.pushState(null, '', '/next'); colophon.setContent({id: 'next', type: 'page'}); colophon.track('login')");
    settle();

    assertThat(sequence())
        .containsSubsequence(
            "gtm.js",
            "content_engagement",
            "page_data_ready",
            "page_view",
            "set",
            "event page_view",
            "event content_view",
            "login")
        .containsOnlyOnce("page_view", "event page_view");
    assertThat(model())
        .hasToString("{\"content_type\":\"page\",\"content_id\":\"next\",\"page_path\":\"/next\"}");
    assertThat(texts("fbq.queue.map(call => call[1])"))
        .containsSubsequence("PageView", "ViewContent", "PageView", "ViewContent", "login");
    assertThat(json("fbq.disablePushState").asBoolean()).isTrue();
  }

  @Test
  void aPageFromTheBackForwardCacheIsOneMoreView() {
    serveSite(navigating().build(), "");
    visit("/thanks");
    click("#bare");

    browser.navigate().back();

    expectViews("page_load /thanks Thanks", "pageview /thanks Thanks");
    assertThat(sequence()).containsOnlyOnce("purchase");
  }

  @Test
  void aPrerenderedPageCountsOnlyOnceItIsVisited() {
    Colophon colophon = navigating().build();
    serve(
        "/",
        "",
        () ->
            "<a href=/next>Next</a><script type=speculationrules>{\"prerender\": [{\"urls\": [\"/next\"]}]}</script>");
    serve(
        "/next",
        "",
        () ->
            html(
                colophon.page(RICH),
                beacons(),
                script(
                    "colophon.track('early'); fetch('/beacon?ran=' + document.prerendering + dataLayer.length)")));
    visit("/");
    eventually(() -> assertThat(site.requests()).contains("/beacon?ran=true0"));

    click("a");

    eventually(
        () ->
            assertThat(site.requests())
                .containsOnlyOnce(
                    "/next",
                    "/beacon?/next&page_load",
                    "/beacon?/next&gtm.js",
                    "/beacon?/next&early"));
  }
}
