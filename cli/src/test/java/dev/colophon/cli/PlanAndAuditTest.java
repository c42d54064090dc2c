package dev.colophon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.testing.internal.Loopback;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanAndAuditTest extends CommandTestBase {
  private static final String SETTINGS =
      """
      page: {gtm: {containers: [GTM-ABC123]}, track: [blocks, navigation]}
      destinations: {ga4: {measurement-id: G-SETTINGS1, api-secret: "${NOT_SET}"}}
      plan:
        use: [purchase]
        events:
          login: {params: {method: {required: true, values: [email]}}}
          quiz_done: {group: quiz, description: A quiz was finished., params: {quiz_score: {type: integer, values: [1, 2]}, quiz_won: flag}}
        dimensions:
          tier: {label: Tier, scope: user, slot: dimension1}
          content_level: {content-field: level}
        metrics: {points: {slot: metric2}}
      """;

  @BeforeEach
  void writeSettings() throws IOException {
    write("colophon.yml", SETTINGS, UTF_8);
  }

  @Test
  void eachFormatIsPrinted() {
    assertThat(run("", "plan --format gtm").out())
        .contains(
            "G-SETTINGS1", "DLV - quiz.won", "DLV - content.custom.level", "GA4 - block_view");
    assertThat(run("", "plan --format gtm --ga4 G-FLAG1234 --layout flat").out())
        .contains("G-FLAG1234", "DLV - quiz_won");
    assertThat(run("", "plan").out())
        .contains(
            "A quiz was finished.", "| `method` | text: email | yes |", "The visitor logged in.");
    assertThat(run("", "plan --format dimensions").out())
        .contains("| Tier | Dimension | User | `tier` | `dimension1` |", "`metric2`");
    assertThat(run("", "plan --format json-schema").out()).contains("\"#/$defs/quiz_done\"");
    assertThat(run("", "plan --format typescript").out()).contains("score?: 1 | 2;");
    run("", "plan --format gmt").failedWith(2, "did you mean \"gtm\"");
    run("", "plan --format gtm --ga4 UA-1-1").failedWith(2, "not a GA4 measurement id");
  }

  /** Sets and maps of the JDK change their order from one process to the next. */
  @Test
  void anotherProcessWritesTheSameContainer() throws Exception {
    Process other =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "plan",
                "--format",
                "gtm")
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();

    assertThat(other.getInputStream().readAllBytes())
        .isNotEmpty()
        .isEqualTo(run("", "plan --format gtm").bytes());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "::",
      textBlock =
          """
          {use: [purchse]}                                              :: plan.use: unknown event "purchse"; did you mean "purchase"
          {events: {a: {params: {b: number}}}}                          :: plan.events.a.params.b: unknown type "number"
          {events: {a: {params: {b: {requird: true}}}}}                 :: did you mean "required"
          {events: {a: {params: {b: {type: integer, values: [x]}}}}}    :: plan.events.a.params.b.values: each value of b must be a whole number
          {dimensions: {a: {slot: dimension1}, b: {slot: dimension1}}}  :: plan.dimensions.b: a (a) and b (b) have the same slot
          {dimensions: {level: {content-field: level}}}                 :: is content_level
          """)
  void aWrongPlanIsRefusedWithItsPlace(String plan, String words) throws IOException {
    write("colophon.yml", "plan: " + plan, UTF_8);

    run("", "plan").failedWith(2, words);
  }

  @Test
  void errorsGiveExit1AndAdviceDoesNot() {
    Result advice = run("<script src='/gtm.js?id=GTM-ABC123'></script>", "audit -");
    Result error =
        run("\n<script>gtag('event', 'login', {method: 'sms'})</script>", "audit --format json -");

    assertThat(advice.out())
        .startsWith("-:1: advice: GTM-ABC123 has no noscript frame [no-noscript]\n  why: ")
        .contains("\n  mend: ");
    assertThat(advice.exitCode()).isZero();
    assertThat(error.out())
        .contains(
            "\"line\":2,\"severity\":\"error\",\"rule\":\"off-plan\",\"message\":\"login: method must be one of email\"");
    assertThat(error.exitCode()).isOne();
  }

  @Test
  void foldersAndUrlsAreReadAndAMissingPageStopsNothing() throws IOException {
    String old = "<script>ga('send', 'pageview')</script>";
    Files.createDirectories(folder.resolve("site/blog"));
    write("site/blog/post.html", old, UTF_8);
    write("site/notes.txt", old, UTF_8);
    try (Loopback server = new Loopback().serve("/page", "text/html", old)) {
      Result result = run("", "audit missing.html site " + server.url("/page?token=hush"));

      assertThat(result.out())
          .contains(Path.of("site/blog/post.html") + ":1: error", "/page:1: error")
          .doesNotContain("notes", "hush");
      assertThat(result.err()).contains("missing.html: no such file", "pages: 2, errors: 2");
      assertThat(server.requests()).singleElement().asString().startsWith("/page");
    }
    assertThat(run("", "audit missing.html").exitCode()).isOne();
  }
}
