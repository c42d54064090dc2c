package dev.colophon.page;

import static dev.colophon.page.Samples.PURCHASE;
import static dev.colophon.page.Samples.RICH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.event.Events;
import dev.colophon.event.Params;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoadersInBrowserTest extends BrowserTestBase {
  private static final String PIXEL = "123456789012345";
  private static final String HOSTILE =
      "x" + String.join("", AnyTextTest.TRAPS) + "<!--<script></script><script>alert(1)</script>";

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void runsUnderANonceOrUnderTheHashes(boolean cacheable) {
    Colophon colophon =
        gtm()
            .gtm(Gtm.of("GTM-XYZ789").scriptUrl("/gtm.js"))
            .pixel(PIXEL)
            .cacheable(cacheable)
            .build();
    String byHash =
        colophon.policy() + "; require-trusted-types-for 'script'; trusted-types colophon";
    serve(
        "/post",
        cacheable ? byHash : STRICT,
        () ->
            html(
                colophon.page(RICH.toBuilder().title(HOSTILE).build()).push(PURCHASE),
                "",
                "<p>after</p>"));

    visit("/post");

    assertThat(sequence())
        .containsExactly("reset", "page_load", "content_view", "gtm.js", "reset", "purchase");
    assertThat(json("dataLayer[2].content.title").textValue()).isEqualTo(HOSTILE);
    assertThat(pushed("page_load", "m.page.path")).containsExactly("/post");
    assertThat(json("loaded")).hasSize(2);
    assertThat(json("document.querySelectorAll('script[src*=fbevents], p').length").asInt())
        .isEqualTo(2);
  }

  @Test
  void thePolicyReallyBlocksAScriptThatItDoesNotKnow() {
    serve(
        "/",
        Colophon.builder().build().policy().toString(),
        () -> html(Colophon.builder().queue("other").build().page(), "", ""));

    visit("/");

    eventually(() -> assertThat(texts("faults")).containsExactly("blocked: inline"));
    run("faults.length = 0");
  }

  @Test
  void keepsAQueueThatIsThereAndIsNotFooledByAnElement() {
    serve(
        "/kept",
        STRICT,
        () ->
            html(
                gtm().build().page(),
                script("window.early = window.dataLayer = [{event: 'early'}]"),
                ""));
    serve(
        "/element",
        STRICT,
        () ->
            html(
                gtm().queue("siteLayer").build().page(),
                "<meta id=siteLayer><meta id=colophon>",
                ""));

    visit("/kept");
    assertThat(texts("early.map(m => m.event)")).contains("early", "page_load", "gtm.js");
    visit("/element");
    assertThat(texts("siteLayer.map(m => m.event)")).contains("page_load", "gtm.js");
  }

  @Test
  void givesGtagTheContentAsParameters() {
    serve(
        "/",
        STRICT,
        () ->
            html(
                Colophon.builder()
                    .gtag(googleTag().serverContainer("https://sgtm.example.com"))
                    .build()
                    .page(RICH)
                    .push(
                        Events.search("rye").with(Params.SEARCH_CONTENT_TYPES, List.of("a", "b"))),
                "",
                ""));

    visit("/?from=cook%40example.com");

    assertThat(sequence())
        .containsSubsequence("set", "js", "config G-ABCD", "event content_view", "event search");
    assertThat(
            texts(
                "dataLayer.filter(m => m[0] == 'set' || m[0] == 'config').map(m => m[m.length - 1])"))
        .containsExactly(
            "{'page_location':'" + site.url("/?from=[redacted]") + "'}",
            "{'server_container_url':'https://sgtm.example.com'}");
    assertThat(texts("dataLayer.filter(m => m[0] == 'event').map(m => m[2])"))
        .satisfiesExactly(
            content ->
                assertThat(content)
                    .startsWith(
                        "{'content_id':'rich','content_type':'post','content_title':'Rye','content_category':'Baking','content_author':'The Test Kitchen','content_level':'easy','content_locale':'en-US','content_tags':'dark,slow,sour',"),
            search ->
                assertThat(search)
                    .isEqualTo(
                        "{'content_type':'post','content_id':'rich','search_term':'rye','search_content_types':'a,b'}"));
  }

  @Test
  void givesThePixelMetasNamesAndTheEventsId() {
    open(
        Colophon.builder()
            .pixel(PIXEL)
            .build()
            .page(RICH)
            .push(PURCHASE)
            .push(Events.login("email")),
        "");

    assertThat(texts("fbq.queue.map(call => call[0] + ' ' + call[1])"))
        .containsExactly(
            "init " + PIXEL,
            "track PageView",
            "track ViewContent",
            "track Purchase",
            "trackCustom login");
    assertThat(texts("[fbq.queue[2][2], ...[...fbq.queue[3]].slice(2)]"))
        .containsExactly(
            "{'content_ids':['rich'],'content_name':'Rye','content_category':'Baking'}",
            "{'currency':'EUR','value':49.5,'order_id':'1042','contents':[{'id':'PAN','quantity':2,'item_price':24.75}],'content_ids':['PAN'],'content_type':'product'}",
            "{'eventID':'order-1042'}");
  }

  @Test
  void worksOutTheContentsAge() {
    beforeEachPage("Date.now = () => Date.parse('2026-02-15T12:00:00Z')");

    open(gtm().layout(Layout.nested().including("age")).build().page(RICH), "");

    assertThat(
            pushed(
                "content_view",
                "[m.content.ageInDays, m.content.daysSinceUpdate, m.content.wasUpdated]"))
        .containsExactly("[41,4,true]");
  }

  @Test
  void aPageWithoutTagsDoesNotBreakTheSitesOwnCalls() {
    Colophon colophon = gtm().gtag(googleTag()).pixel(PIXEL).cacheable(true).build();
    site.serve(
        "/own.js",
        "text/javascript",
        "dataLayer.push({event: 'own'}); gtag('event', 'own'); fbq('track', 'Lead'); colophon.consent({})");
    serve(
        "/",
        colophon.policy().toString(),
        () -> html(colophon.page(RICH).preview(true), "", "<script src=/own.js></script>"));

    visit("/");

    assertThat(sequence()).containsExactly("own", "event own");
    assertThat(site.requests()).noneMatch(request -> request.startsWith("/gt"));
  }
}
