package dev.colophon.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.colophon.content.Content;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

/** Checks that the benchmarks measure what their names say. Nothing is timed here. */
class BenchmarksTest {
  @Test
  void inputsHaveTheStatedSizes() {
    assertThat(Inputs.contentfulCollection(10, 7).length).isBetween(29_000, 33_000);
    assertThat(Inputs.contentfulCollection(30_000, 0).length).isBetween(30_000_000, 34_000_000);
    assertThat(
            List.of(
                HeadlessInputs.SANITY,
                HeadlessInputs.PRISMIC,
                HeadlessInputs.DATO_CMS,
                HeadlessInputs.HYGRAPH))
        .allSatisfy(input -> assertThat(input.length).isBetween(29_000, 33_000));
    assertThat(Inputs.page(1).length()).isBetween(99_000, 104_000);
    assertThat((double) Inputs.page(10).length() / Inputs.page(1).length()).isBetween(9.95, 10.05);
  }

  @Test
  void allSidesOfTheSnippetWriteTheSameData() throws IOException {
    SnippetBenchmark benchmark = new SnippetBenchmark();
    benchmark.takeTheDataFromTheSnippet();

    assertThat(benchmark.colophon()).containsIgnoringCase(">" + benchmark.jackson() + "</script>");
    ObjectMapper mapper = new ObjectMapper();
    assertThat(List.of(benchmark.gson(), Jsoup.parse(benchmark.thymeleaf()).head().data()))
        .allSatisfy(
            json ->
                assertThat(mapper.readTree(json)).isEqualTo(mapper.readTree(benchmark.jackson())));
  }

  @Test
  void theBehaviorsAreWithinTheirSizes() {
    assertThat(RuntimeSizes.lines().subList(0, 3)).allMatch(line -> line.endsWith(" met"));
  }

  @Test
  void eachSystemsInputIsReadInFull() {
    SystemsBenchmark systems = new SystemsBenchmark();
    for (List<Content> articles :
        List.of(
            systems.modx(),
            systems.bludit(),
            systems.textpattern(),
            systems.feed(),
            systems.processWire())) {
      assertThat(articles)
          .hasSize(10)
          .allMatch(article -> article.wordCount() > 140 && article.publishDate() != null);
    }
    assertThat(systems.sfcc()).hasSize(10).allMatch(hit -> hit.product().price() != null);
  }

  @Test
  void theFilterIsAllThatDiffersBetweenItsTwoPages() throws Exception {
    FilterBenchmark benchmark = new FilterBenchmark();
    benchmark.start();
    try {
      String plain = new String(benchmark.noFilter(), UTF_8);
      assertThat(plain).hasSizeBetween(99_000, 104_000).doesNotContain("<script");
      assertThat(new String(benchmark.colophon(), UTF_8))
          .contains("GTM-ABC123", "sourdough-0")
          .endsWith(plain.substring(plain.indexOf("<section")));
      assertThat(benchmark.readyNoFilter()).isEqualTo(benchmark.noFilter());
      assertThat(benchmark.ready()).isEqualTo(benchmark.colophon());
    } finally {
      benchmark.stop();
    }
  }

  @Test
  void eachHeadlessInputIsReadInFull() {
    ReadBenchmark read = new ReadBenchmark();
    for (List<Content> posts :
        List.of(read.contentful(), read.sanity(), read.prismic(), read.datoCms(), read.hygraph())) {
      assertThat(posts)
          .hasSize(10)
          .allSatisfy(
              post -> {
                assertThat(post.wordCount()).isGreaterThan(140);
                assertThat(post.publishDate()).isNotNull();
                assertThat(post.author().name()).isEqualTo("The Test Kitchen");
                assertThat(post.category()).isEqualTo("Baking");
                assertThat(post.tags()).containsExactly("bread", "weekend");
                assertThat(post.blocks()).isNotEmpty();
              });
    }
    assertThat(new ContentfulSdkBenchmark().sdk().items()).hasSize(10);
  }

  @Test
  void aMissedTargetIsCalledMissedInTheTableAndTheChart() {
    Outcome missed = outcome(Comparison.costsAtMost(1.5, "a < b", "", ""), 2, 1);
    Outcome met = outcome(Comparison.isFaster(30, "fast", "", ""), 1, 40);
    Outcome shown = outcome(Comparison.shown("other", "", ""), 3, 1);

    assertThat(missed.tableRow())
        .startsWith("| a < b | ≤ 1.5x | 2.00x, **missed** | 2.00 µs ±0% |");
    assertThat(met.tableRow()).startsWith("| fast | ≥ 30x | 40.0x faster |");
    assertThat(shown.tableRow()).startsWith("| other | none | 3.00x |");
    Document chart = Jsoup.parse(Chart.of(List.of(missed, met, shown)), Parser.xmlParser());
    int line = Integer.parseInt(chart.select("line").attr("x1"));
    assertThat(chart.select("text.name").eachText()).containsExactly("a < b", "fast", "other");
    assertThat(chart.select("rect.missed")).singleElement().matches(bar -> end(bar) > line);
    assertThat(chart.select("rect.met")).singleElement().matches(bar -> end(bar) < line);
  }

  @Test
  void newFiguresReplaceTheOldInTheManual() throws IOException {
    String page = Files.readString(Path.of("../docs/performance.md"));

    assertThat(Report.withFigures(Report.withFigures(page, "| old |\n"), "| new |\n"))
        .startsWith("# Performance")
        .contains("| new |")
        .doesNotContain("| old |");
  }

  private static Outcome outcome(Comparison comparison, double micros, double baselineMicros) {
    return new Outcome(comparison, new Timing(micros, 0, 0), new Timing(baselineMicros, 0, 0));
  }

  private static int end(Element bar) {
    return Integer.parseInt(bar.attr("x")) + Integer.parseInt(bar.attr("width"));
  }
}
