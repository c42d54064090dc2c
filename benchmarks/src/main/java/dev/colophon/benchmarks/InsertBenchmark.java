package dev.colophon.benchmarks;

import dev.colophon.page.Colophon;
import dev.colophon.page.Snippets;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Inserting both snippets into a finished page, against parsing the page and writing it again. */
@State(Scope.Benchmark)
public class InsertBenchmark {
  private final String page = Inputs.page(1);
  private final String largePage = Inputs.page(10);
  private final Snippets snippets = Colophon.builder().gtm("GTM-ABC123").build().page().render();

  @Benchmark
  public String colophon() {
    return snippets.insertInto(page);
  }

  @Benchmark
  public String tenTimesThePage() {
    return snippets.insertInto(largePage);
  }

  @Benchmark
  public String jsoup() {
    Document document = Jsoup.parse(page);
    document.outputSettings().prettyPrint(false);
    document.head().append(snippets.head());
    document.body().prepend(snippets.body());
    return document.outerHtml();
  }
}
