package dev.colophon.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.content.Content;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Checks that the benchmarks measure what their names say. Nothing is timed here. */
class BenchmarksTest {
  @Test
  void inputsHaveTheStatedSizes() {
    assertThat(Inputs.contentfulCollection(10, 7).length).isBetween(29_000, 33_000);
    assertThat(Inputs.contentfulCollection(30_000, 0).length).isBetween(30_000_000, 34_000_000);
    assertThat(Inputs.page().length()).isBetween(99_000, 104_000);
  }

  @Test
  void bothSidesOfTheSnippetWriteTheSameData() throws IOException {
    SnippetBenchmark benchmark = new SnippetBenchmark();
    benchmark.takeTheDataFromTheSnippet();

    assertThat(benchmark.colophon()).containsIgnoringCase(">" + benchmark.jackson() + "</script>");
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
    } finally {
      benchmark.stop();
    }
  }

  @Test
  void aMissedTargetIsCalledMissed() {
    assertThat(Comparison.costsAtMost(1.5, "", "", "").verdict(2, 1))
        .startsWith("2.00x the cost")
        .endsWith("MISSED");
    assertThat(Comparison.isFaster(30, "", "", "").verdict(1, 40))
        .startsWith("40.00x faster")
        .endsWith("met");
  }
}
