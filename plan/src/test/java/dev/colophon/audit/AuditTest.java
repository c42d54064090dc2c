package dev.colophon.audit;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.colophon.audit.Finding.Severity;
import dev.colophon.consent.Consent;
import dev.colophon.consent.ConsentDefaults;
import dev.colophon.content.Content;
import dev.colophon.event.Event;
import dev.colophon.event.EventType;
import dev.colophon.event.Events;
import dev.colophon.event.Item;
import dev.colophon.event.Order;
import dev.colophon.event.Param;
import dev.colophon.event.TrackingPlan;
import dev.colophon.http.HttpReply;
import dev.colophon.page.Attributes;
import dev.colophon.page.Behavior;
import dev.colophon.page.Colophon;
import dev.colophon.page.ConsentMode;
import dev.colophon.page.Layout;
import dev.colophon.page.RuntimeOptions;
import dev.colophon.page.Snippets;
import dev.colophon.page.User;
import dev.colophon.prismic.Prismic;
import java.math.BigDecimal;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuditTest {
  private static final String LOADER =
      "<script>(function(w,d,s,l,i){w[l]=w[l]||[];w[l].push({'gtm.start':+new Date,event:'gtm.js'});var t=d.createElement(s);"
          + "t.src='https://www.googletagmanager.com/gtm.js?id='+i;d.head.append(t)})(window,document,'script','dataLayer','GTM-ABC123');</script>";
  private static final String FRAME =
      "<noscript><iframe src=\"https://www.googletagmanager.com/ns.html?id=GTM-ABC123\"></iframe></noscript>";
  private static final EventType QUIZ =
      EventType.of(
              "quiz_done",
              Param.integer("quiz_score").required(),
              Param.text("quiz_level").allowing("easy"))
          .inGroup("quiz");
  private static final TrackingPlan PLAN =
      TrackingPlan.builder()
          .event(QUIZ)
          .use("purchase", "user_segment_update", "cta_click")
          .build();

  /** What comes before the loader is on line 2, the loader on line 3, and the body from line 5. */
  private static String page(String before, String body) {
    return "<!doctype html><html><head>\n"
        + before
        + "\n"
        + LOADER
        + "\n</head><body>"
        + FRAME
        + "\n"
        + body
        + "\n</body></html>";
  }

  private static String script(String code) {
    return "<script>" + code + "</script>";
  }

  private static List<String> found(Audit audit, String html, Severity... severities) {
    return audit.check(html).stream()
        .filter(each -> List.of(severities).contains(each.severity()))
        .map(each -> each.rule() + "@" + each.line())
        .toList();
  }

  private static List<String> found(String html) {
    return found(Audit.standard(), html, Severity.ERROR, Severity.ADVICE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "::",
      quoteCharacter = '~',
      textBlock =
          """
          queue-replaced      :: dataLayer = [{event: 'x'}]
          queue-replaced      :: var dataLayer = []
          queue-replaced      :: window['dataLayer'] = new Array()
          personal-data       :: dataLayer.push({event: 'x', phone: 49301234567})
          personal-data       :: dataLayer.push({event: 'x', user: {name: 'A Visitor'}})
          breaks-out          :: var page = {title: "a </script> b"}; dataLayer.push(page)
          queue-replaced      :: (function () { window.dataLayer = [] })()
          consent-late        :: gtag('consent', 'default', {ad_storage: 'denied'})
          consent-late        :: if (a) b(); try { gtag("consent", "default", {}) } catch (e) {}
          personal-data       :: dataLayer.push({event: 'x', user: {id: 'someone@example.com'}})
          personal-data       :: onclick = () => window.dataLayer.push({event: 'x', url: '/?u=someone%40example.com'})
          personal-data       :: (window.dataLayer = window.dataLayer || []).push({event: 'x', phone_number: '+49 30 1234567'})
          personal-data       :: fbq('track', 'Lead', {firstName: 'Юлия'})
          universal-analytics :: ga('send', 'pageview')
          universal-analytics :: gtag('config', 'UA-1234-1')
          universal-analytics :: _gaq.push(['_trackPageview'])
          breaks-out          :: dataLayer.push({event: 'x', title: "a </script> b"})
          breaks-out          :: dataLayer.push({event: 'x', title: 'It's here'})
          breaks-out          :: dataLayer.push({event: 'x', title: "<!--<script>"})
          ga4-limit           :: gtag('event', 'add to cart')
          ga4-limit           :: gtag('event', 'session_start')
          ga4-limit           :: gtag('event', 'x', {google_id: 1})
          ga4-limit           :: dataLayer.push({event: 'a_name_that_is_far_too_long_for_any_report_of_ga4'})
          data-late           :: dataLayer.push({pageType: 'article'})
          ecommerce-reset     :: dataLayer.push({event: 'view_item', ecommerce: {items: []}})
          """)
  void eachMistakeIsFoundOnItsLine(String rule, String code) {
    assertThat(found(page("", script("\n" + code) + script("")))).containsExactly(rule + "@6");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "window.dataLayer = window.dataLayer || []; function gtag(){dataLayer.push(arguments)} gtag('js', new Date())",
        "if (!window.dataLayer)\n window.dataLayer = []",
        "window.dataLayer || (window.dataLayer = [])",
        "(function () { if (window.dataLayer) return; window.dataLayer = [] })()",
        "(function () { var dataLayer = []; other.dataLayer = [] })()",
        "function later() { gtag('consent', 'default', {}) }",
        "gtag('consent', 'update', {ad_storage: 'granted'})",
        "// dataLayer = []; ga('send', 'pageview')\n/* dataLayer = [] */ let text = 'dataLayer = []', re = /'\"/, t = `${a}'`",
        "dataLayer.push({ecommerce: null}); dataLayer.push({event: 'purchase', ecommerce: {transaction_id: id, value: a / 2}})",
        "dataLayer.push({event: 'cookie-consent', logo: 'logo@2x.png', email: true, author: {firstName: 'Test'}})",
        "gtag('set', 'user_data', {email: 'someone@example.com'}); fbq('init', '1', {em: 'someone@example.com'})",
        "function ga(x) {} ga(1); other.ga('send')",
        "dataLayer.push({event: 'x', title: '\\u003c!--\\u003cscript>\\u003c/script>', eventCallback: function () { go('it\\'s') }})"
      })
  void aStrangersCorrectScriptHasNoFinding(String code) {
    assertThat(
            found(
                page(
                    script("dataLayer = [{pageType: 'home'}]; gtag('consent', 'default', {})"),
                    script(code))))
        .isEmpty();
  }

  @Test
  void containersAreCountedByTheirIds() {
    assertThat(found(page("", LOADER))).containsExactly("container-twice@5");
    assertThat(found(page("<script async src='/gtm.js?id=GTM-ABC123'></script>", "")))
        .containsExactly("container-twice@3");
    assertThat(found(page("", LOADER.replace("ABC123", "OTHER1")))).isEmpty();
    assertThat(found(page("", "<!-- " + LOADER + " -->"))).isEmpty();
    assertThat(found(LOADER)).containsExactly("no-noscript@1");
    assertThat(
            found(
                LOADER.replace("'dataLayer'", "'queue'")
                    + FRAME
                    + script("dataLayer = [];\nqueue = []")))
        .containsExactly("queue-replaced@2");
  }

  @Test
  void sizesAreHeldToGa4sLimits() {
    String params =
        IntStream.range(0, 26).mapToObj(i -> "p" + i + ": 1").collect(Collectors.joining(","));

    assertThat(found(script("gtag('event', 'x', {" + params + "})")))
        .containsExactly("ga4-limit@1");
    assertThat(found(script("gtag('event', 'x', {label: '" + "a".repeat(101) + "'})")))
        .containsExactly("ga4-limit@1");
    assertThat(found(script("gtag('event', 'x', {items: [" + "{},".repeat(201) + "]})")))
        .containsExactly("ga4-limit@1");
    assertThat(found(script("dataLayer.push({text: '" + "a".repeat(1024) + "'})")))
        .containsExactly("large-push@1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "::",
      quoteCharacter = '~',
      textBlock =
          """
          true  :: default-src 'self'                                     :: <script>a()</script>
          false :: img-src 'none'                                         :: <script>a()</script>
          false :: default-src 'none'; script-src 'unsafe-inline'         :: <script>a()</script>
          true  :: script-src 'unsafe-inline' 'nonce-n'                   :: <script>a()</script>
          false :: script-src 'nonce-n'                                   :: <script nonce=n>a()</script>
          false :: script-src 'none'                                      :: <script type=application/json>{}</script>
          true  :: script-src 'self'                                      :: <script src=https://www.googletagmanager.com/gtag/js></script>
          false :: script-src *.googletagmanager.com                      :: <script src=https://www.googletagmanager.com/gtag/js></script>
          true  :: script-src https: 'strict-dynamic'                     :: <script src=https://www.googletagmanager.com/gtag/js></script>
          false :: script-src 'self'                                      :: <script src=https://may-be-the-site.example/a.js></script>
          true  :: script-src 'unsafe-inline'                             :: <script>s.src = 'https://connect.facebook.net/en_US/fbevents.js'</script>
          true  :: script-src 'nonce-n'                                   :: <a onclick=dataLayer.push({})>
          """)
  void aPolicyIsReadAsABrowserReadsIt(boolean blocked, String policy, String markup) {
    assertThat(
            found(
                "<meta http-equiv=Content-Security-Policy content=\"" + policy + "\">\n" + markup))
        .isEqualTo(blocked ? List.of("blocked-by-policy@2") : List.of());
  }

  @Test
  void aFetchedPageIsUnderItsHeader() {
    URI url = URI.create("https://site.example/");
    Map<String, List<String>> headers =
        Map.of("Content-Security-Policy", List.of("script-src 'self'"));
    byte[] page =
        "<script src=/own.js></script>\n<script src=//cdn.example/a.js></script>".getBytes(UTF_8);

    assertThat(Audit.standard().check(url, HttpReply.of(200, headers, page)))
        .extracting(Finding::rule, Finding::line)
        .containsExactly(tuple("unread", 1), tuple("blocked-by-policy", 2));
    assertThatThrownBy(() -> Audit.standard().check(url, HttpReply.of(404, headers, page)))
        .hasMessageContaining("404");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "::",
      quoteCharacter = '~',
      textBlock =
          """
          dataLayer.push({event: 'quiz_done', quiz: {score: 1, level: 'easy'}}) ::
          dataLayer.push({event: 'quiz_done', quiz: {score: score}})            ::
          dataLayer.push({event: 'quiz_done', quiz: result})                    ::
          dataLayer.push({event: 'quiz_done', quiz: {...result}})               ::
          gtag('event', 'quiz_done', params)                                    ::
          dataLayer.push({event: 'quiz_dne'})                                   :: did you mean "quiz_done"
          dataLayer.push({event: 'quiz_done', quiz: {}})                        :: quiz_score is required
          dataLayer.push({event: 'quiz_done', quiz: {score: '1'}})              :: must be a whole number
          dataLayer.push({event: 'quiz_done', quiz: {score: 1, levl: 'easy'}})  :: did you mean "quiz.level"
          dataLayer.push({event: 'quiz_done', quiz_score: 1})                   :: unknown key "quiz_score"
          gtag('event', 'quiz_done', {quiz_score: 1, quiz_level: 'hard'})       :: must be one of easy
          colophon.track('quiz_done', {})                                       :: quiz_score is required
          """)
  void pushesAndCallsAreHeldToThePlan(String code, String words) {
    String errors =
        Audit.of(Colophon.builder().plan(PLAN).build()).check(script(code)).stream()
            .filter(each -> each.severity() == Severity.ERROR)
            .map(Finding::message)
            .collect(Collectors.joining("\n"));

    assertThat(errors.isEmpty()).as(errors).isEqualTo(words == null);
    assertThat(errors).contains(requireNonNullElse(words, ""));
  }

  @Test
  void ourOwnPagesHaveNoErrorUnderTheirOwnPolicy() {
    Content content =
        Content.builder("cms")
            .id("1")
            .title("</script><!--<script> Write to help@example.com")
            .description("x".repeat(200))
            .build();
    Event purchase =
        Events.purchase(
            Order.builder("1", "EUR")
                .item(Item.builder().id("a").price(BigDecimal.TEN).build())
                .build());
    for (Layout layout : List.of(Layout.nested(), Layout.flat(), Prismic.layout())) {
      for (RuntimeOptions options :
          List.of(
              RuntimeOptions.builder().build(),
              RuntimeOptions.builder().file("/js/").optOut(true).hitId(true).build())) {
        Colophon site =
            Colophon.builder()
                .gtm("GTM-ABC123")
                .gtag("G-ABC123XYZ9")
                .pixel("123456789012345")
                .layout(layout)
                .plan(PLAN)
                .runtime(options)
                .track(Behavior.values())
                .consentMode(ConsentMode.advanced(ConsentDefaults.of(Consent.denied())).build())
                .build();
        String html =
            site.page(content)
                .user(User.builder().id("u1").build())
                .push(purchase)
                .push(Events.userSegmentUpdate(List.of("a")))
                .render()
                .insertInto(
                    "<head><meta http-equiv=Content-Security-Policy content=\""
                        + site.policy()
                        + "\"></head><body><a "
                        + Attributes.onClick(Events.ctaClick("buy"))
                        + ">");

        assertThat(found(Audit.of(site), html, Severity.ERROR)).isEmpty();
        assertThat(found(Audit.of(site), html.replace("sha256-", "sha256-x"), Severity.ERROR))
            .anyMatch(each -> each.startsWith("blocked-by-policy"));
      }
    }
  }

  @Test
  void mistakesAroundOurOwnScriptAreFound() {
    String old = "<head></head><body>" + script("ga('create', 'UA-1-1'); ga('send', 'pageview')");
    Snippets plain = Colophon.builder().gtm("GTM-ABC123").build().page().render();

    assertThat(found(plain.insertInto(old)))
        .singleElement()
        .asString()
        .startsWith("universal-analytics");
    assertThat(found(Colophon.builder().track(Behavior.GA).build().page().render().insertInto(old)))
        .isEmpty();
    assertThat(
            found(
                plain.insertInto(
                    "<head></head><body>"
                        + LOADER
                        + script("dataLayer = []; gtag('consent', 'default', {})"))))
        .map(each -> each.replaceAll("@.*", ""))
        .containsExactly("container-twice", "queue-replaced", "consent-late");
  }

  @Test
  void itSaysWhatItCouldNotReadAndQuotesNoPersonalData() {
    assertThat(
            found(
                Audit.standard(),
                script("dataLayer.push(data);\ngtag('event', name)"),
                Severity.values()))
        .containsExactly("unread@1", "unread@2");
    assertThat(
            Audit.standard()
                .check(script("dataLayer.push({id: 'someone@example.com'})"))
                .toString())
        .contains("\"id\"")
        .doesNotContain("someone");
  }

  @Test
  void aPageSavedAnotherWayReadsAlike() {
    String html = page("", script("\ndataLayer = []"));

    assertThat(Audit.standard().check(("\uFEFF" + html.replace("\n", "\r\n")).getBytes(UTF_16LE)))
        .isNotEmpty()
        .isEqualTo(Audit.standard().check(html));
  }

  @Test
  void noScriptMakesItThrow() {
    String[] pieces = {
      "dataLayer.push(",
      "gtag('event',",
      "dataLayer=[",
      "colophon.track(",
      "{",
      "}",
      "[",
      "]",
      "(",
      ")",
      "'",
      "`${",
      "/",
      "\\",
      ",",
      ":",
      "\n",
      "event:'quiz_done'",
      "quiz:",
      "1e9",
      "-",
      "=>",
      "return",
      "...",
      "''",
      "/*"
    };
    Audit audit = Audit.of(Colophon.builder().plan(PLAN).build());
    Random random = new Random(6);
    for (int round = 0; round < 2000; round++) {
      String code =
          random
              .ints(random.nextInt(25), 0, pieces.length)
              .mapToObj(i -> pieces[i])
              .collect(Collectors.joining());

      assertThat(audit.check(script(code)))
          .as(code)
          .allMatch(finding -> finding.line() >= 1 && finding.line() <= code.lines().count() + 1);
    }
    assertThat(found(script("dataLayer.push({a:" + "[".repeat(50_000) + "]".repeat(50_000) + "})")))
        .isEmpty();
  }
}
