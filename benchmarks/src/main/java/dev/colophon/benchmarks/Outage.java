package dev.colophon.benchmarks;

import dev.colophon.delivery.Count;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.outbox.Outbox;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;

/** Shows whether the heap grows while a million events wait in SQLite, and while they drain. */
public final class Outage {
  static final String NAME = "outage: 1,000,000 events wait in SQLite, in a heap of 256 MB";

  private static final int EVENTS = 1_000_000;

  private static final double MOST_GROWTH = 1.25;

  private Outage() {}

  static void runInSmallHeap() throws IOException, InterruptedException {
    System.out.println(NAME);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    int exitCode =
        new ProcessBuilder(
                java,
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Outage.class.getName())
            .inheritIO()
            .start()
            .waitFor();
    if (exitCode != 0) {
      System.out.println("  the run failed: MISSED");
    }
  }

  public static void main(String[] args) throws IOException {
    Path folder = Purchases.newFolder();
    String url = "jdbc:sqlite:" + folder.resolve("outbox.db");
    try {
      double early;
      double late;
      try (Tracker tracker =
          Tracker.builder().destination(Purchases.ga4(503)).outbox(Outbox.open(url)).build()) {
        early = liveMegabytesAfter(tracker, EVENTS / 10);
        late = liveMegabytesAfter(tracker, EVENTS - EVENTS / 10);
      }
      long delivered;
      try (Tracker tracker =
          Tracker.builder().destination(Purchases.ga4(204)).outbox(Outbox.open(url)).build()) {
        tracker.flush(Duration.ofMinutes(30));
        delivered = tracker.status().count(Count.Kind.DELIVERED);
      }
      System.out.printf(
          Locale.ROOT,
          "  %.1f MB live at the end against %.1f MB at a tenth, then %,d delivered (target: flat) %s%n",
          late,
          early,
          delivered,
          late <= early * MOST_GROWTH && delivered == EVENTS ? "met" : "MISSED");
    } finally {
      Purchases.delete(folder);
    }
  }

  private static double liveMegabytesAfter(Tracker tracker, int events) {
    Purchases.store(tracker, events);
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / (double) (1 << 20);
  }
}
