package dev.colophon.page;

import static dev.colophon.page.Samples.RICH;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colophon.content.Asset;
import dev.colophon.content.Block;
import dev.colophon.event.Event;
import dev.colophon.event.Events;
import dev.colophon.event.Params;
import dev.colophon.testing.internal.Loopback;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;

class BehaviorsInBrowserTest extends BrowserTestBase {
  private static final String TAKE_OVER =
      script(
          "for (const type of ['click', 'submit']) document.addEventListener(type, e => { e.target.matches('button') && type == 'click' || e.preventDefault(); e.stopImmediatePropagation() }, true)");

  private Page page(Behavior... behaviors) {
    return gtm().track(behaviors).build().page(RICH);
  }

  private static String block(int position, int height) {
    return "<div style=height:"
        + height
        + "px "
        + Attributes.block(Block.builder(position).type("a\"'<é").build())
        + "></div>";
  }

  private void scrollTo(String y) {
    run("scrollTo(0, " + y + ")");
    settle();
  }

  @Test
  void blocksAreSeenOnceWhenHalfOfThemOrOfTheViewportShows() {
    open(
        page(Behavior.BLOCKS),
        block(1, 100) + "<div style=height:2900px></div>" + block(2, 200) + block(3, 20_000));
    eventually(
        () ->
            assertThat(pushed("block_view", "m.block.position + m.block.type"))
                .containsExactly("1a\"'<é"));

    scrollTo("3080 - innerHeight");
    assertThat(pushed("block_view", "m.block.position")).containsExactly("1");
    scrollTo("3210 - innerHeight");
    assertThat(pushed("block_view", "m.block.position")).containsExactly("1", "2");
    scrollTo("3200 - innerHeight / 3");
    scrollTo("0");

    assertThat(pushed("block_view", "m.block.position")).containsExactly("1", "2", "3");
  }

  @Test
  void aBlockThatIsClippedOrBesideTheViewportIsNotSeen() {
    open(
        page(Behavior.BLOCKS),
        "<div style=height:0;overflow:hidden>"
            + block(1, 600)
            + "</div><div style='display:grid;grid-template-columns:100% 100%;overflow:hidden'>"
            + block(2, 600)
            + block(3, 600)
            + "</div>");

    eventually(() -> assertThat(pushed("block_view", "m.block.position")).contains("2"));
    settle();

    assertThat(pushed("block_view", "m.block.position")).containsExactly("2");
  }

  @Test
  void blocksAndImagesThatAreAddedLaterAreSeen() {
    Event image = Events.imageView(Asset.builder("hero").id("i1").width(8).height(4).build());
    open(
        page(Behavior.BLOCKS),
        "<template>" + block(7, 10) + "<p " + Attributes.onView(image) + ">Image</p></template>");

    run("document.body.append(document.querySelector('template').content)");

    eventually(
        () ->
            assertThat(pushed("image_view", "m.image"))
                .containsExactly("{'assetId':'i1','width':8,'height':4,'aspectRatio':2}"));
    assertThat(pushed("block_view", "m.block.position")).containsExactly("7");
  }

  @Test
  void clicksAreHeardThoughThePageTakesThemOver() {
    Event cta = Events.ctaClick("buy").with(Params.CTA_TEXT, "Buy");
    open(
        gtm()
            .track(Behavior.CLICKS)
            .runtime(RuntimeOptions.builder().outboundLinks(true).build())
            .build()
            .page(RICH),
        TAKE_OVER
            + "<a href=/buy "
            + Attributes.onClick(cta)
            + "><b id=inner>Buy</b></a> <a id=out href='https://user:pw@other.example/a?token=1'> Away </a> <a id=own href=/own>Own</a>");

    List.of("#inner", "#out", "#own").forEach(this::click);

    assertThat(sequence()).endsWith("gtm.js", "reset", "cta_click", "reset", "user_interaction");
    assertThat(pushed("cta_click", "m.cta")).containsExactly("{'id':'buy','text':'Buy'}");
    assertThat(pushed("user_interaction", "m.interaction"))
        .containsExactly(
            "{'type':'outbound_link','element':'a','text':'Away','destination':'https://other.example/a'}");
  }

  @Test
  void downloadsHaveTheirExtensionInLowerCase() {
    open(
        page(Behavior.DOWNLOADS, Behavior.CLICKS),
        TAKE_OVER
            + "<a id=a href='/files/Men%C3%BC.PDF?sig=1'>A</a> <a id=b href='data:,secret' download=export.ICS>B</a> <a id=c href=/page.html>C</a> <a id=d href=/d.zip "
            + Attributes.onClick(Events.fileDownload("/d.zip"))
            + ">D</a>");

    List.of("#a", "#b", "#c", "#d").forEach(this::click);

    assertThat(pushed("file_download", "m.file"))
        .containsExactly(
            "{'name':'Menü.PDF','extension':'pdf','url':'"
                + site.url("/files/Men%C3%BC.PDF")
                + "'}",
            "{'name':'export.ICS','extension':'ics'}",
            "{'name':'d.zip','extension':'zip','url':'/d.zip'}");
  }

  @Test
  void formsAreReportedOnceAndNeverTheirValues() {
    site.route("/sent", exchange -> Loopback.reply(exchange, 204, "text/plain", ""));
    open(
        page(Behavior.FORMS, Behavior.CLICKS),
        TAKE_OVER
            + """
        <form id=contact name=c action=/sent data-colophon-form-type=lead><input name=id><input name=getAttribute><button id=send>Send</button></form>
        <form %s><button id=join>Join</button></form><form id=quiet action=/sent></form>"""
                .formatted(Attributes.onClick(Events.newsletterSignup("footer"))));
    browser.findElement(By.name("id")).sendKeys("s3cret");

    click("#send");
    click("#join");
    run("document.forms[0].submit(); document.forms[2].submit()");

    assertThat(pushed("form_submit", "m.form"))
        .containsExactly("{'id':'contact','name':'c','type':'lead'}", "{'id':'quiet'}");
    assertThat(pushed("newsletter_signup", "m.newsletter.source")).containsExactly("footer");
    assertThat(json("dataLayer").toString()).doesNotContain("s3cret");
    eventually(() -> assertThat(site.requests()).anyMatch(request -> request.startsWith("/sent")));
  }

  @Test
  void aVideoReportsItsStartQuartersAndEnd() {
    site.route(
        "/clip.wav",
        exchange -> {
          byte[] silence = halfASecondOfSilence();
          exchange.sendResponseHeaders(200, silence.length);
          exchange.getResponseBody().write(silence);
        });
    open(
        page(Behavior.VIDEO),
        "<video id=intro title=Intro muted src=/clip.wav?token=1></video>"
            + script("intro.onclick = () => intro.play()"));

    click("video");

    eventually(
        () ->
            assertThat(pushed("video_complete", "m.video"))
                .containsExactly(
                    "{'id':'intro','url':'"
                        + site.url("/clip.wav")
                        + "','title':'Intro','percent':100}"));
    assertThat(pushed("video_play", "m.video.percent")).containsExactly("0");
    assertThat(pushed("video_progress", "m.video.percent")).containsExactly("25", "50", "75");
  }

  private static byte[] halfASecondOfSilence() {
    int samples = 4000;
    return ByteBuffer.allocate(44 + samples)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put("RIFF".getBytes(US_ASCII))
        .putInt(36 + samples)
        .put("WAVEfmt ".getBytes(US_ASCII))
        .putInt(16)
        .putShort((short) 1)
        .putShort((short) 1)
        .putInt(8000)
        .putInt(8000)
        .putShort((short) 1)
        .putShort((short) 8)
        .put("data".getBytes(US_ASCII))
        .putInt(samples)
        .array();
  }

  @Test
  void engagementReportsMarksAndOnlyVisibleTime() {
    beforeEachPage(
        "window.now = 0; performance.now = () => now; window.hide = (hidden) => { Object.defineProperty(document, 'hidden', {value: hidden, configurable: true}); document.dispatchEvent(new Event('visibilitychange')) }");
    open(page(Behavior.ENGAGEMENT), "<div style=height:10000px></div>");

    run("now = 4000");
    scrollTo("6000 - innerHeight");
    run("now = 7000; hide(true); now = 500000; hide(false); now += 2000");
    scrollTo("10000");

    assertThat(pushed("content_engagement", "Object.values(m.engagement)"))
        .containsExactly("[4,25,0.6]", "[4,50,0.6]", "[7,60,0.6]", "[9,75,1]", "[9,100,1]");
    assertThat(json("dataLayer[2].content.ageInDays").isInt()).isTrue();
  }

  @Test
  void engagementMakesItsLastReportWhenThePageIsLeft() {
    serve("/", STRICT, () -> html(page(Behavior.ENGAGEMENT), beacons(), ""));
    visit("/");

    visit("/beacon");

    eventually(() -> assertThat(site.requests()).containsOnlyOnce("/beacon?/&content_engagement"));
  }

  @Test
  void errorsAreHeardFromTheFirstScriptRedactedAndCapped() {
    Page page =
        gtm()
            .track(Behavior.ERRORS)
            .runtime(RuntimeOptions.builder().maxErrors(4).build())
            .build()
            .page();
    serve(
        "/",
        STRICT,
        () ->
            html(
                page,
                script("throw new Error('No cook@example.com at /a?token=1')"),
                "<img src=/missing.png>"
                    + script(
                        "Promise.reject(new TypeError('late')); Promise.reject({name: 'A person'})")));
    visit("/");
    eventually(
        () ->
            assertThat(pushed("exception", "m.description"))
                .containsExactly(
                    "Uncaught Error: No [redacted] at /a",
                    "Unhandled rejection: TypeError: late",
                    "Unhandled rejection: object"));

    run(
        "for (const n of [1, 1, 2, 3]) dispatchEvent(new ErrorEvent('error', {message: 'E' + n, filename: '/app.js?v=1', lineno: 9})); faults.length = 0");

    assertThat(pushed("exception", "m.description")).hasSize(4).endsWith("E1 (app.js:9)");
  }

  @Test
  void timingReportsTheLoadAndTheSitesOwnMarks() {
    open(
        page(Behavior.TIMING),
        "<h1>Painted</h1>"
            + script(
                "performance.mark('hero'); performance.measure('search', {start: 5, duration: 41.6})"));

    eventually(
        () ->
            assertThat(pushed("page_timing", "Object.keys(m.timing)"))
                .containsExactly(
                    "['responseEnd','domLoaded','windowLoaded','firstPaint','firstContentfulPaint']"));
    assertThat(pushed("timing_complete", "m.event_category + ' ' + m.name"))
        .containsExactlyInAnyOrder("mark hero", "measure search");
    assertThat(pushed("timing_complete", "m.value")).contains("42");
  }

  @Test
  void vitalsComeFromGooglesLibrary() {
    open(page(Behavior.VITALS), "<h1>Painted</h1>" + library("web-vitals/dist/web-vitals.iife.js"));
    eventually(() -> assertThat(pushed("web_vitals", "m.metric.name")).contains("FCP", "TTFB"));

    run("colophon.vitals(webVitals)");
    click("h1");

    eventually(
        () ->
            assertThat(pushed("web_vitals", "m.metric.name"))
                .containsOnlyOnce("FCP", "TTFB", "LCP"));
    assertThat(pushed("web_vitals", "Object.keys(m.metric)"))
        .containsOnly("['name','value','rating','id']");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyBehaviorWorksFromAFileUnderEitherPolicyAndStoresNothing(boolean cacheable) {
    Colophon colophon =
        gtm()
            .track(Behavior.values())
            .cacheable(cacheable)
            .runtime(RuntimeOptions.builder().file("/assets/").build())
            .build();
    RuntimeFile file = colophon.runtimeFile();
    site.serve(file.url(), "text/javascript", file.script())
        .serve("/old.js", "text/javascript", "ga('send', 'event', 'Menu', 'open')");
    String byHash =
        colophon.policy()
            + "; script-src-attr 'none'; require-trusted-types-for 'script'; trusted-types colophon";
    // The second head stands for a page that includes the runtime twice.
    serve(
        "/",
        cacheable ? byHash : STRICT,
        () ->
            html(
                colophon.page(RICH),
                colophon.page(RICH).nonce(NONCE).render().head()
                    + "<script nonce="
                    + NONCE
                    + " src=/old.js></script>",
                "<p " + Attributes.block(RICH.blocks().get(0)) + ">Hero</p>"));

    visit("/");

    eventually(
        () ->
            assertThat(sequence())
                .containsOnlyOnce(
                    "page_load", "content_view", "gtm.js", "block_view", "open", "page_timing"));
    assertThat(colophon.page().render().head())
        .doesNotContain("IntersectionObserver")
        .contains("integrity=\"" + file.integrity());
    assertThat(texts("[document.cookie.length, localStorage.length, sessionStorage.length]"))
        .containsOnly("0");
  }

  @Test
  void brokenMarkupOrAThrowingTagDoesNotReachThePagesOwnCode() {
    open(
        page(Behavior.CLICKS, Behavior.BLOCKS),
        "<p data-colophon-block={>Bad</p>"
            + block(2, 10)
            + "<button data-colophon-event={>Go</button>"
            + script("document.querySelector('button').onclick = () => window.ran = true"));
    eventually(() -> assertThat(pushed("block_view", "m.block.position")).containsExactly("2"));

    click("button");
    run(
        "dataLayer.push = () => { throw new Error('tag') }; const loop = {}; loop.loop = loop; colophon.track('a', loop); colophon.track('b')");

    assertThat(json("ran").asBoolean()).isTrue();
    assertThat(texts("faults.splice(0)"))
        .hasSize(4)
        .allMatch(fault -> fault.startsWith("colophon "));
  }

  @Test
  void aSecondExperimentIsRefused() {
    RuntimeOptions.Builder options = RuntimeOptions.builder().experiment("hero", "ab");

    assertThatThrownBy(() -> options.experiment("price", "cd")).hasMessageContaining("only one");
  }
}
