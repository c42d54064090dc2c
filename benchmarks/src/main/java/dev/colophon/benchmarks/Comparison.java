package dev.colophon.benchmarks;

import java.util.List;
import java.util.Locale;

/**
 * A benchmark, the baseline that it is set against, and the target for the ratio between them.
 *
 * @param subject a benchmark's class and method, as in {@code SnippetBenchmark.colophon}
 * @param faster whether the target is to be at least so many times faster; else it is at most so
 *     many times the cost
 */
record Comparison(String name, String subject, String baseline, boolean faster, double target) {
  static final List<Comparison> ALL =
      List.of(
          costsAtMost(
              1.5,
              "snippet: the head, against Jackson with script-safe escapes",
              "SnippetBenchmark.colophon",
              "SnippetBenchmark.jackson"),
          costsAtMost(
              2.5,
              "read: a 30 KB Contentful collection, against readTree",
              "ReadBenchmark.colophon",
              "ReadBenchmark.jackson"),
          reading("MODX resources", "modx"),
          reading("Bludit pages", "bludit"),
          reading("Textpattern rows", "textpattern"),
          reading("entries of a Textpattern feed", "feed"),
          reading("ProcessWire pages", "processWire"),
          reading("SCAPI search hits", "sfcc"),
          isFaster(
              30,
              "insert: into a 100 KB page, against jsoup",
              "InsertBenchmark.colophon",
              "InsertBenchmark.jsoup"),
          costsAtMost(
              1.1,
              "filter: a 100 KB Thymeleaf page from Tomcat, against no filter",
              "FilterBenchmark.colophon",
              "FilterBenchmark.noFilter"),
          costsAtMost(
              12,
              "growth: 30,000 linked entries, against 3,000",
              "GrowthBenchmark.large",
              "GrowthBenchmark.small"),
          costsAtMost(
              2,
              "track: a purchase on the caller's thread, against Jackson writing it",
              "TrackBenchmark.colophon",
              "TrackBenchmark.jackson"),
          isFaster(
              4,
              "store: 64 callers that wait for SQLite, against one insert a commit",
              "StoreBenchmark.colophon",
              "StoreBenchmark.oneInsertACommit"));

  private static Comparison reading(String what, String method) {
    return costsAtMost(
        2.5,
        "read: 10 " + what + ", against parsing alone",
        "SystemsBenchmark." + method,
        "SystemsBenchmark." + method + "Parsed");
  }

  static Comparison costsAtMost(double target, String name, String subject, String baseline) {
    return new Comparison(name, subject, baseline, false, target);
  }

  static Comparison isFaster(double target, String name, String subject, String baseline) {
    return new Comparison(name, subject, baseline, true, target);
  }

  /** Words the result, from the time that one operation of each took. */
  String verdict(double subjectTime, double baselineTime) {
    double ratio = faster ? baselineTime / subjectTime : subjectTime / baselineTime;
    boolean met = faster ? ratio >= target : ratio <= target;
    return String.format(
        Locale.ROOT,
        "%.2fx %s (target: at %s %.1fx) %s",
        ratio,
        faster ? "faster" : "the cost",
        faster ? "least" : "most",
        target,
        met ? "met" : "MISSED");
  }
}
