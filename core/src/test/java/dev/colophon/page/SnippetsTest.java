package dev.colophon.page;

import static dev.colophon.page.Samples.RICH;
import static dev.colophon.page.Samples.data;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.consent.Consent;
import dev.colophon.consent.ConsentDefaults;
import dev.colophon.content.Author;
import dev.colophon.content.Content;
import dev.colophon.content.Status;
import dev.colophon.event.Customer;
import dev.colophon.event.Event;
import dev.colophon.event.Events;
import dev.colophon.event.Params;
import dev.colophon.event.Visitor;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SnippetsTest {
  private static Colophon.Builder gtm() {
    return Colophon.builder().gtm("GTM-ABC123");
  }

  private static List<String> sources(String html) {
    return Jsoup.parse(html).select("[src]").eachAttr("src");
  }

  @Test
  void pushesAResetThenThePageThenTheContent() {
    JsonNode pushes = data(gtm().environment("staging").build().page(RICH).render()).path("pushes");

    assertThat(pushes.get(0))
        .hasToString("{\"page\":null,\"user\":null,\"content\":null,\"sanity\":null}");
    assertThat(pushes.get(1))
        .hasToString(
            """
        {"event":"page_load","page":{"type":"post","title":"Rye","locale":"en-US","environment":"staging"},"sanity":{"dataset":"production"}}""");
    assertThat(pushes.get(2))
        .hasToString(
            """
        {"event":"content_view","content":{"source":"sanity","id":"rich","type":"post","title":"Rye","slug":"rye","locale":"en-US",\
        "status":"published","category":"Baking","categories":["Baking","Bread"],"tags":["dark","slow","sour"],\
        "author":{"id":"a1","name":"The Test Kitchen"},"publishDate":"2026-01-05T10:00:00.000Z",\
        "updateDate":"2026-02-11T08:30:00.000Z","version":"3","wordCount":450,"readingTime":3,"hasImages":true,\
        "custom":{"level":"easy"},"revision":"3","blockCount":2,"blockTypes":["hero","quote"]}}""");
    assertThat(pushes.get(2).toString()).hasSizeLessThan(1024);
  }

  @Test
  void pushesTheFlatLayoutAndOneOfOurOwn() {
    Layout own =
        Layout.builder("own")
            .push(
                Push.withContent("read")
                    .key("post.day", "content.publishDate | date")
                    .key("post.path", "content.categories | trail")
                    .key("parts[].id", "content.blocks.id")
                    .key("level", "content.custom.level | list"))
            .build();

    assertThat(data(gtm().layout(Layout.flat()).build().page(RICH).render()).at("/pushes/1"))
        .hasToString(
            """
        {"event":"page_data_ready","content_type":"post","content_id":"rich","content_title":"Rye","content_author":"The Test Kitchen",\
        "content_category":"Baking","content_published":"2026-01-05T10:00:00.000Z","content_updated":"2026-02-11T08:30:00.000Z",\
        "content_locale":"en-US"}""");
    assertThat(data(gtm().layout(own).build().page(RICH).render()).at("/pushes/1"))
        .hasToString(
            """
        {"event":"read","post":{"day":"2026-01-05","path":"Baking > Bread"},"parts":[{"id":"b1"},{}],"level":["easy"]}""");
    assertThat(
            data(gtm().layout(Layout.nested().including("blocks")).build().page(RICH).render())
                .at("/pushes/2/content/blocks/1/type")
                .asText())
        .isEqualTo("quote");
  }

  @Test
  void spellsEventsAsTheLayoutDoes() {
    Event search =
        Events.search("rye")
            .with(Params.SEARCH_CONTENT_TYPES, List.of("post", "page"))
            .with("eventCallback", "x")
            .withId("s1");

    assertThat(data(gtm().build().page().push(search).render()).at("/events/0/pushes"))
        .hasToString(
            """
        [{"search":null},{"event":"search","search":{"term":"rye","contentTypes":["post","page"]},"event_id":"s1"}]""");
    JsonNode flat =
        data(
            gtm()
                .layout(Layout.flat())
                .build()
                .page()
                .push(search)
                .push(Samples.PURCHASE)
                .render());
    assertThat(flat.at("/events/0/pushes"))
        .hasToString(
            """
        [{"event":"search","search_term":"rye","search_content_types":"post,page","event_id":"s1"}]""");
    assertThat(flat.at("/events/1/pushes"))
        .hasToString(
            """
        [{"search_term":null,"search_content_types":null},{"ecommerce":null},{"event":"purchase","ecommerce":{"transaction_id":"1042",\
        "currency":"EUR","value":49.5,"items":[{"item_id":"PAN","price":24.75,"quantity":2}]},"event_id":"order-1042"}]""");
  }

  @Test
  void writesTheAddressOfEachLoader() {
    Snippets snippets =
        Colophon.builder()
            .queue("siteLayer")
            .gtm(Gtm.of("GTM-A1").environment("k_3-y", "env-3"))
            .gtm(Gtm.of("GTM-B2").serverContainer("https://sgtm.example.com/"))
            .gtm(Gtm.of("GTM-C3").scriptUrl("/metrics/"))
            .gtag("G-ABCD")
            .gtag("AW-1234")
            .pixel("123456789012345")
            .build()
            .page()
            .render();

    assertThat(sources(snippets.head()))
        .containsExactly(
            "https://www.googletagmanager.com/gtm.js?id=GTM-A1&l=siteLayer&gtm_auth=k_3-y&gtm_preview=env-3&gtm_cookies_win=x",
            "https://sgtm.example.com/gtm.js?id=GTM-B2&l=siteLayer",
            "/metrics/?id=GTM-C3&l=siteLayer",
            "https://www.googletagmanager.com/gtag/js?id=G-ABCD&l=siteLayer");
    assertThat(snippets.body())
        .startsWith("<noscript><iframe")
        .contains(
            "https://www.googletagmanager.com/ns.html?id=GTM-A1&amp;gtm_auth=k_3-y",
            "https://sgtm.example.com/ns.html?id=GTM-B2",
            "https://www.googletagmanager.com/ns.html?id=GTM-C3",
            "https://www.facebook.com/tr?id=123456789012345&amp;ev=PageView&amp;noscript=1");
    assertThat(sources(Colophon.builder().build().page(RICH).render().head())).isEmpty();
  }

  @Test
  void refusesBadSettingsAtStartUp() {
    Map<String, Runnable> byReason =
        Map.of(
            "Universal Analytics", () -> Colophon.builder().gtag("UA-12345-1"),
            "GTM-ABC123", () -> Colophon.builder().gtm("GTM-X\n"),
            "digits", () -> Colophon.builder().pixel("1e15"),
            "JavaScript", () -> Colophon.builder().queue("my-layer"),
            "https://", () -> Gtm.of("GTM-A").scriptUrl("javascript:alert(1)"),
            "env-3", () -> Gtm.of("GTM-A").environment("key", "live"),
            "onload", () -> Colophon.builder().scriptAttribute("onload", "x"),
            "did you mean \"content.title\"", () -> Push.onEveryPage("a").key("k", "content.titel"),
            "GTM's own", () -> Push.onEveryPage("a").key("event", "content.id"),
            "unknown extra", () -> Layout.flat().including("blocks"));

    byReason.forEach(
        (reason, setUp) ->
            assertThatIllegalArgumentException()
                .isThrownBy(setUp::run)
                .withMessageContaining(reason));
  }

  @ParameterizedTest
  @EnumSource(names = {"DRAFT", "CHANGED", "ARCHIVED"})
  void loadsNoTagsForContentThatIsNotLive(Status status) {
    Content content = RICH.toBuilder().status(status).build();

    assertHasNoTags(gtm().pixel("123456789012345").build().page(content).render());
    assertThat(
            data(gtm().trackPreviews(true).build().page(content).render())
                .at("/pushes/1/page/preview")
                .asBoolean())
        .isTrue();
  }

  @Test
  void loadsNoTagsForAPreviewOrASiteThatIsOff() {
    assertHasNoTags(gtm().build().page(RICH).preview(true).render());
    assertHasNoTags(gtm().enabled(false).trackPreviews(true).build().page(RICH).render());
    assertThat(gtm().build().page(Samples.BARE).render().hasTags()).isTrue();
  }

  private static void assertHasNoTags(Snippets snippets) {
    assertThat(snippets.hasTags()).isFalse();
    assertThat(snippets.head()).doesNotContain("GTM-", "https:", "Rye");
    assertThat(snippets.body()).isEmpty();
  }

  @Test
  void leavesOutTheNoscriptFrameWhereConsentComesFirst() {
    Colophon colophon =
        gtm()
            .consentMode(
                ConsentMode.advanced(
                        ConsentDefaults.none().in(ConsentDefaults.EEA_UK_CH, Consent.denied()))
                    .build())
            .build();

    assertThat(colophon.page().render().body()).isEmpty();
    assertThat(colophon.page().visitor(Visitor.builder().region("US").build()).render().body())
        .contains("ns.html");
    assertThat(
            colophon
                .page()
                .visitor(Visitor.builder().region("US").gpc(true).build())
                .render()
                .body())
        .isEmpty();
  }

  @Test
  void putsTheNonceAndAttributesOnScriptsAsText() {
    String head =
        gtm()
            .scriptAttribute("data-category", "a\"b")
            .build()
            .page(RICH)
            .nonce("\"><b>")
            .render()
            .head();

    assertThat(Jsoup.parse(head).select("script").eachAttr("nonce"))
        .containsExactly("\"><b>", "\"><b>", "\"><b>");
    assertThat(Jsoup.parse(head).select("script:not([data-colophon])").eachAttr("data-category"))
        .containsExactly("a\"b", "a\"b");
  }

  @Test
  void aCacheablePageIsTheSameForEveryVisitor() {
    Colophon colophon = gtm().pixel("123456789012345").cacheable(true).build();

    Snippets personal =
        colophon
            .page(RICH)
            .nonce("n1")
            .user(User.builder().id("u1").build())
            .consent(Consent.denied())
            .push(Events.search("rye"))
            .render();
    Snippets anonymous = colophon.page(RICH).push(Events.search("rye")).render();

    assertThat(personal.head() + personal.body()).isEqualTo(anonymous.head() + anonymous.body());
  }

  @Test
  void redactsAddressesWhereTheyTurnUpAndNowhereElse() {
    Content content =
        RICH.toBuilder()
            .title("Write to desk@example.com")
            .author(Author.builder().id("cook@example.com").name("cook@example.com").build())
            .custom("shareUrl", "https://example.com/?to=cook%2540example.com")
            .build();
    Visitor visitor =
        Visitor.builder()
            .ip("203.0.113.7")
            .customer(Customer.builder().email("cook@example.com").build())
            .build();

    String head =
        gtm()
            .gtag("G-ABCD")
            .build()
            .page(content)
            .path("/u/cook%40example.com/logo@2x.png")
            .user(User.builder().id("cook@example.com").build())
            .push(Events.search("from cook@example.com please").by(visitor))
            .push(Events.fileDownload("/a.pdf?for=cook+x%40example.com"))
            .render()
            .head();

    assertThat(head)
        .doesNotContain("cook@", "cook%", "cook+", "203.0.113.7")
        .contains("desk@example.com", "/u/[redacted]/logo@2x.png", "from [redacted] please");
  }

  @Test
  void keepsWhatJavaScriptWouldSpoilOutOfTheData() {
    Content content =
        RICH.toBuilder()
            .custom("__proto__", Map.of("a", 1))
            .custom("big", 9007199254740993L)
            .build();

    assertThat(data(gtm().build().page(content).render()).at("/pushes/2/content/custom"))
        .hasToString("{\"level\":\"easy\",\"big\":\"9007199254740993\"}");
  }

  @Test
  void aFaultCostsTheTagsAndNotThePage() {
    AtomicBoolean broken = new AtomicBoolean();
    Number failing =
        new AtomicInteger() {
          @Override
          public String toString() {
            if (broken.get()) {
              throw new IllegalStateException("planted");
            }
            return "0";
          }
        };
    Content content = RICH.toBuilder().custom("views", failing).build();
    Colophon colophon = gtm().build();
    broken.set(true);

    assertHasNoTags(colophon.page(content).render());
    assertThat(colophon.failedRenders()).isEqualTo(1);
  }

  @Test
  void thePolicyNamesTheHostsOfTheTagsInUse() {
    Policy policy =
        Colophon.builder()
            .gtag(
                GoogleTag.of("G-ABCD")
                    .scriptUrl("/metrics/")
                    .serverContainer("https://sgtm.example.com:8443"))
            .pixel("123456789012345")
            .build()
            .policy();

    assertThat(policy.directives().get("script-src"))
        .containsAll(policy.scriptHashes())
        .endsWith("'self'", "https://connect.facebook.net");
    assertThat(policy.directives().get("connect-src"))
        .contains("https://sgtm.example.com:8443", "https://*.analytics.google.com");
    assertThat(gtm().build().policy().toString())
        .endsWith("; frame-src https://www.googletagmanager.com");
  }
}
