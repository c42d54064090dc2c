package dev.colophon.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.colophon.audit.Audit;
import dev.colophon.audit.DataLayer;
import dev.colophon.audit.Finding;
import dev.colophon.event.Dimension;
import dev.colophon.event.Param;
import dev.colophon.event.TrackingPlan;
import dev.colophon.internal.JsonOutput;
import dev.colophon.page.Colophon;
import dev.colophon.page.Layout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
  private static final Colophon NESTED = Sites.site(Layout.nested()).build();

  private static Schema schema(Colophon site) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(Export.jsonSchema(site).text());
  }

  private static List<String> pushes(String html) {
    return DataLayer.of(html).pushes().stream().map(JsonOutput.PLAIN::write).toList();
  }

  private static String examples(Colophon site) {
    return Pattern.compile("(?s)```js\n(.*?)```")
        .matcher(Export.markdown(site).text())
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.joining("", "<script>", "</script>"));
  }

  @ParameterizedTest
  @MethodSource("dev.colophon.plan.Sites#layouts")
  void realPushesAndTheAnalystsExamplesSatisfyTheSchemaAndTheAudit(Layout layout) {
    Colophon site = Sites.site(layout).build();
    Schema schema = schema(site);
    String html = Sites.fullPage(site).render().head() + examples(site);

    assertThat(pushes(html))
        .hasSizeGreaterThan(100)
        .allSatisfy(push -> assertThat(schema.validate(push, InputFormat.JSON)).as(push).isEmpty());
    assertThat(Audit.of(site).check(html))
        .noneMatch(finding -> finding.severity() == Finding.Severity.ERROR);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'event': 'quiz_don'}",
        "{'event': 'quiz_done'}",
        "{'event': 'quiz_done', 'quiz': {'score': 1.5}}",
        "{'event': 'quiz_done', 'quiz': {'score': 1, 'levl': 'easy'}}",
        "{'event': 'quiz_done', 'quiz': {'score': 1, 'topics': ['soup']}}",
        "{'event': 'content_view', 'content': {'tags': 'one'}}"
      })
  void theSchemaRefusesAPushThatBreaksThePlan(String push) {
    assertThat(schema(NESTED).validate(push.replace('\'', '"'), InputFormat.JSON)).isNotEmpty();
  }

  @Test
  void theTypesTakeRealPushesAndRefuseWrongOnes(@TempDir Path folder) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "node",
                Path.of("../core/node_modules/typescript/bin/tsc").toAbsolutePath().toString(),
                "--noEmit",
                "--strict",
                "--lib",
                "es5"));
    for (Layout layout : Sites.layouts().toList()) {
      Colophon site = Sites.site(layout).build();
      String events =
          pushes(Sites.fullPage(site).render().head()).stream()
              .filter(push -> push.matches("\\{\"event\":\"(?!gtm).*"))
              .collect(Collectors.joining(",\n"));
      String usage =
          """
          const real: Push[] = [{ ecommerce: null }, %s];
          // @ts-expect-error
          const misspelt: Push = { event: "quiz_don" };
          // @ts-expect-error
          const incomplete: Push = { event: "quiz_done" };
          // @ts-expect-error
          const notAllowed: EventParams["quiz_done"] = { quiz_score: 1, quiz_level: "medium" };
          """
              .formatted(events);
      command.add(
          Files.writeString(
                  folder.resolve(layout.name() + command.size() + ".ts"),
                  Export.typeScript(site).text() + usage)
              .toString());
    }

    Process tsc =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();

    assertThat(new String(tsc.getInputStream().readAllBytes(), UTF_8)).isEmpty();
    assertThat(tsc.waitFor()).isZero();
  }

  @Test
  void aUsersWordsStayWords() {
    assertThat(Export.markdown(NESTED).text())
        .contains(
            "| `quiz.score` | whole number | yes | `quiz_score` | Right \\| wrong \\*/ \\<b\\> |");
  }

  @Test
  void dimensionsHaveScopesAndAWarningPastAQuota() {
    TrackingPlan.Builder plan =
        TrackingPlan.builder().use("search").dimension(Sites.TIER).dimension(Sites.POINTS);
    Export within = Export.dimensions(Colophon.builder().plan(plan.build()).build());
    IntStream.range(0, 11)
        .forEach(
            i ->
                plan.dimension(
                    Dimension.of("Size " + i, Param.text("size" + i))
                        .inScope(Dimension.Scope.ITEM)));

    assertThat(within.text())
        .contains(
            "| Tier | Dimension | User | `tier` | `dimension1` |",
            "| Points | Metric | Event | `points` |",
            "`content_author`",
            "`search_results_count`")
        .doesNotContain("`search_term`");
    assertThat(within.warnings()).isEmpty();
    assertThat(Export.dimensions(Colophon.builder().plan(plan.build()).build()).warnings())
        .singleElement()
        .asString()
        .contains("11 item-scoped dimensions", "quota of 10");
  }
}
