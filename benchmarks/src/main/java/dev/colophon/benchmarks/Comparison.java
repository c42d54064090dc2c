package dev.colophon.benchmarks;

import java.util.List;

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
              1,
              "snippet: the head, against Jackson with script-safe escapes",
              "SnippetBenchmark.colophon",
              "SnippetBenchmark.jackson"),
          shown(
              "snippet: the head, against Gson",
              "SnippetBenchmark.colophon",
              "SnippetBenchmark.gson"),
          shown(
              "snippet: the head, against Thymeleaf's inlining",
              "SnippetBenchmark.colophon",
              "SnippetBenchmark.thymeleaf"),
          headless("Contentful", "contentful"),
          shown(
              "read: 30 KB from Contentful, against its own SDK",
              "ReadBenchmark.contentful",
              "ContentfulSdkBenchmark.sdk"),
          headless("Sanity", "sanity"),
          headless("Prismic", "prismic"),
          headless("DatoCMS", "datoCms"),
          headless("Hygraph", "hygraph"),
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
          shown(
              "filter: the same page ready-made, against no filter",
              "FilterBenchmark.ready",
              "FilterBenchmark.readyNoFilter"),
          costsAtMost(
              12,
              "growth: 30,000 linked entries, against 3,000",
              "GrowthBenchmark.large",
              "GrowthBenchmark.small"),
          costsAtMost(
              12,
              "growth: inserting into a 1 MB page, against 100 KB",
              "InsertBenchmark.tenTimesThePage",
              "InsertBenchmark.colophon"),
          costsAtMost(
              12,
              "backlog: delivering 100,000 events from SQLite, against 10,000",
              "BacklogBenchmark.large",
              "BacklogBenchmark.small"),
          costsAtMost(
              1,
              "track: a purchase on the caller's thread, against Jackson writing it",
              "TrackBenchmark.colophon",
              "TrackBenchmark.jackson"),
          isFaster(
              8,
              "store: 64 callers that wait for SQLite, against one insert a commit",
              "StoreBenchmark.colophon",
              "StoreBenchmark.oneInsertACommit"),
          costsAtMost(
              2,
              "serve: signed webhooks on 64 connections, against an empty Javalin route",
              "ServeBenchmark.colophon",
              "ServeBenchmark.emptyRoute"));

  private static Comparison headless(String cms, String method) {
    return costsAtMost(
        1.5,
        "read: 30 KB from " + cms + ", against readTree",
        "ReadBenchmark." + method,
        "ReadBenchmark." + method + "Parsed");
  }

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

  /** Returns a comparison that has no target. */
  static Comparison shown(String name, String subject, String baseline) {
    return costsAtMost(0, name, subject, baseline);
  }

  boolean hasTarget() {
    return target > 0;
  }
}
