package dev.colophon.page;

import static dev.colophon.page.Samples.BARE;
import static dev.colophon.page.Samples.RICH;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colophon.consent.Consent;
import dev.colophon.event.Dimension;
import dev.colophon.event.Event;
import dev.colophon.event.EventType;
import dev.colophon.event.Events;
import dev.colophon.event.Param;
import dev.colophon.event.Params;
import dev.colophon.event.TrackingPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ApiInBrowserTest extends BrowserTestBase {
  private static final EventType QUIZ = EventType.of("quiz_done").inGroup("quiz");

  static Stream<Layout> layouts() {
    Push table =
        Push.withContent("read")
            .key("a.day", "content.publishDate | date")
            .key("a.lang", "content.locale | lower")
            .key("a.trail", "content.categories | trail")
            .key("a.tags", "content.tags | joined")
            .key("parts[].id", "content.blocks.id")
            .key("parts[].of", "content.type")
            .key("level", "content.custom.level | list")
            .key("video", "content.hasVideo | flag");
    return Stream.of(
        Layout.nested(),
        Layout.flat(),
        Layout.builder("own").push(table).rename("block_view", "part_seen", "part").build(),
        Layout.builder("camel")
            .push(table)
            .flatEvents(true)
            .renameKey("search_term", "searchTerm")
            .renameKey("search_content_types", "kinds")
            .build());
  }

  private void open(RuntimeOptions.Builder options, Behavior... behaviors) {
    open(
        gtm().gtag(googleTag()).track(behaviors).runtime(options.build()).build().page(RICH),
        "<p style=height:99px>Text</p>");
  }

  private List<String> tagRequests() {
    return site.requests().stream().filter(request -> request.startsWith("/gt")).toList();
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void theBrowserSpellsEventsAsJavaDoes(Layout layout) {
    Colophon colophon =
        gtm()
            .layout(layout)
            .plan(TrackingPlan.builder().event(QUIZ).build())
            .track(Behavior.API)
            .build();
    List<Event> events =
        List.of(
            Events.search("cook@example.com")
                .with(Params.SEARCH_CONTENT_TYPES, List.of("a", "b"))
                .with("loose", 1),
            Events.selectContent("video", "v1"),
            Events.blockView(RICH.blocks().get(0)),
            Samples.PURCHASE,
            Events.userSegmentUpdate(List.of("pro")),
            Event.of("quiz_done").with("quiz_best_score", 9));
    Page withEvents = colophon.page(RICH).user(User.builder().id("u1").build());
    events.forEach(withEvents::push);
    open(withEvents, "");
    JsonNode byJava = json("dataLayer.slice(dataLayer.findIndex(m => m['gtm.start']) + 1)");
    open(colophon.page(RICH).user(User.builder().id("u1").build()), "");

    events.forEach(
        event -> run("const e = " + event.toJson() + "; colophon.track(e.name, e.params, e.id)"));

    assertThat(byJava.size()).isGreaterThan(events.size());
    assertThat(json("dataLayer.slice(dataLayer.findIndex(m => m['gtm.start']) + 1)"))
        .isEqualTo(byJava);
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void theBrowserFillsALayoutAsJavaDoes(Layout layout) {
    Colophon colophon = gtm().layout(layout).track(Behavior.API).build();
    JsonNode byJava = Samples.data(colophon.page(RICH).render()).path("pushes");
    open(colophon.page(BARE), "");

    run("colophon.setContent(" + RICH.toJson() + ")");

    ObjectNode expected = (ObjectNode) byJava.get(byJava.size() - 1);
    // The flat layout's one push is its page view, which new content must not repeat.
    assertThat(json("dataLayer.at(-1)"))
        .isEqualTo(layout.name().equals("flat") ? expected.put("event", "content_view") : expected);
    assertThat(json("Object.values(dataLayer.at(-2))")).isNotEmpty().allMatch(JsonNode::isNull);
    assertThat(pushed("page_load", "1").size()).isLessThan(2);
  }

  @Test
  void aDraftThatTheSiteSetsIsNotTracked() {
    open(gtm().track(Behavior.API).build().page(RICH), "");

    run("colophon.setContent({id: 'next', status: 'draft'}); colophon.track('login')");

    assertThat(sequence()).endsWith("gtm.js", "reset");
  }

  @Test
  void aPixelEventOnACachedPageGetsItsIdInTheBrowser() {
    Colophon colophon = Colophon.builder().pixel("123456789012345").cacheable(true).build();
    serve("/", "", () -> html(colophon.page().push(Events.search("rye")), "", ""));

    visit("/");
    String first = json("fbq.queue[2][3].eventID").asText();
    visit("/");

    assertThat(json("fbq.queue[2][3].eventID").asText()).hasSizeGreaterThan(16).isNotEqualTo(first);
  }

  @Test
  void stampsAndTheExperimentAreOnEveryEvent() {
    beforeEachPage("document.cookie = 'split=b'");
    open(
        RuntimeOptions.builder()
            .trackingVersion("7")
            .windowId(true)
            .hitId(true)
            .experiment("hero-test", "split")
            .linkDomain("shop.example"));
    String events =
        "dataLayer.map(m => m[0] == 'event' ? m[2] : m.event && !m['gtm.start'] && m).filter(Boolean)";

    assertThat(
            texts(
                events
                    + ".map(m => m.tracking_version + m.experiment_variant + m.window_id.length)"))
        .hasSize(5)
        .allMatch(stamp -> stamp.matches("7b\\d\\d"));
    assertThat(texts(events + ".map(m => m.hit_id)")).doesNotHaveDuplicates();
    assertThat(Set.copyOf(texts(events + ".map(m => m.window_id)"))).hasSize(1);
    assertThat(pushed("content_experiment", "m.experiment"))
        .containsExactly("{'id':'hero-test','variant':'b'}");
    assertThat(sequence()).containsSubsequence("set linker", "config G-ABCD");
  }

  @Test
  void theRulesForPathsAlsoHoldForGtagsReferrer() {
    open(RuntimeOptions.builder().pathRule("/orders/:id").ignoreQuery("token"));
    serve("/orders/1042", "", () -> "<a href=/>Home</a>");
    visit("/orders/1042?token=s3cret&tab=2");

    click("a");

    eventually(
        () ->
            assertThat(texts("dataLayer.filter(m => m[0] == 'set').map(m => m[1].page_referrer)"))
                .containsExactly(site.url("/orders/:id?tab=2")));
  }

  @Test
  void anOptOutSticksUntilItIsTakenBack() {
    open(RuntimeOptions.builder().optOut(true), Behavior.API);
    eventually(() -> assertThat(tagRequests()).hasSize(2));

    run("colophon.optOut(); colophon.track('login')");
    assertThat(sequence()).endsWith("consent update");
    assertThat(json("window['ga-disable-G-ABCD']").asBoolean()).isTrue();
    visit("/");
    assertThat(sequence()).isEmpty();
    assertThat(json("document.querySelector('script[src]')").isNull()).isTrue();
    assertThat(Consent.fromCookies(json("document.cookie").asText())).isEqualTo(Consent.denied());

    run("colophon.optOut(false)");
    visit("/");
    assertThat(sequence()).contains("page_load");
  }

  @Test
  void nothingIsTrackedOnLocalhostOrInAFrameIfAsked() {
    open(RuntimeOptions.builder().skipLocalhost(true));
    assertThat(sequence()).isEmpty();

    serve(
        "/inner",
        "",
        () ->
            html(
                gtm().runtime(RuntimeOptions.builder().skipFrames(true).build()).build().page(RICH),
                "",
                ""));
    serve("/cms", "", () -> "<iframe src=/inner></iframe>");
    visit("/cms");
    assertThat(json("frames[0].dataLayer")).hasToString("[]");
    assertThat(tagRequests()).isEmpty();
    visit("/inner");
    assertThat(sequence()).contains("page_load");
  }

  @Test
  void tagsThatLoadLateFindEveryEvent() {
    open(RuntimeOptions.builder().loading(RuntimeOptions.Loading.INTERACTION), Behavior.API);
    run("colophon.track('login')");
    settle();
    assertThat(tagRequests()).isEmpty();

    click("p");

    eventually(() -> assertThat(tagRequests()).hasSize(2));
    assertThat(sequence()).containsSubsequence("content_view", "gtm.js", "login");
    open(RuntimeOptions.builder().loading(RuntimeOptions.Loading.IDLE));
    eventually(() -> assertThat(json("window.loaded")).hasSize(1));
  }

  @Test
  void debugModePrintsEachPushAndTheMergedModel() {
    beforeEachPage("window.printed = []; console.log = (...words) => printed.push(words)");

    open(RuntimeOptions.builder().debug(true));

    assertThat(texts("printed.map(words => words[1])"))
        .containsExactly("reset", "page_load", "content_view");
    assertThat(texts("[printed[2][4].page.type, printed[2][4].content.id, printed[1][4].content]"))
        .containsExactly("post", "rich", "null");
    assertThat(json("dataLayer.find(m => m[0] == 'config')[2].debug_mode").asBoolean()).isTrue();
  }

  @Test
  void theManualsExamplesRun() throws IOException {
    open(
        gtm()
            .track(Behavior.values())
            .plan(
                TrackingPlan.builder()
                    .dimension(Dimension.of("Plan", Param.text("plan")).fromSlot("dimension1"))
                    .build())
            .build()
            .page(RICH),
        "");

    for (String page : List.of("browser.md", "moving-from-ga.md")) {
      Pattern.compile("(?ms)^```js\n(.*?)^```")
          .matcher(Files.readString(Path.of("../docs", page)))
          .results()
          .forEach(block -> run(block.group(1)));
    }

    assertThat(sequence())
        .containsSubsequence(
            "search", "pageview", "content_view", "consent update", "play_trailer");
  }
}
