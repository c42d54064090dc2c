package dev.colophon.kafka;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.jspecify.annotations.Nullable;

/**
 * Which records of a partition are settled. The group's offset stays at the first that is not, and
 * the commit's metadata lists the settled runs behind it. So one record that keeps failing does not
 * make the next reader send its followers again.
 */
final class Progress {
  // Brokers take 4,096 by default. A run that does not fit is sent again after a crash.
  private static final int MOST_CHARS = 4000;
  private static final int MANY_RUNS = 200;
  private static final Pattern RUN = Pattern.compile("(\\d{1,18})\\+(\\d{1,18})");

  // Runs of settled offsets that do not touch, as first to one past the last.
  private final NavigableMap<Long, Long> runs = new TreeMap<>();

  /** Reads a commit; null for a group that has made none. */
  static Progress of(@Nullable OffsetAndMetadata commit) {
    Progress progress = new Progress();
    if (commit != null) {
      long end = commit.offset();
      progress.settle(0, end);
      for (Matcher run = RUN.matcher(commit.metadata()); run.find(); ) {
        long start = end + Long.parseLong(run.group(1));
        end = start + Long.parseLong(run.group(2));
        progress.settle(start, end);
      }
    }
    return progress;
  }

  /** Writes each run as the count of records that wait before it, and its length: {@code 1+40}. */
  OffsetAndMetadata toCommit() {
    StringBuilder metadata = new StringBuilder();
    long end = firstWaiting();
    for (Map.Entry<Long, Long> run : runs.tailMap(end, false).entrySet()) {
      if (metadata.length() > MOST_CHARS) {
        break;
      }
      metadata
          .append(run.getKey() - end)
          .append('+')
          .append(run.getValue() - run.getKey())
          .append(' ');
      end = run.getValue();
    }
    return new OffsetAndMetadata(firstWaiting(), metadata.toString().strip());
  }

  /** Marks the offsets from {@code start} to just before {@code end}. */
  void settle(long start, long end) {
    if (start >= end) {
      return;
    }
    Map.Entry<Long, Long> before = runs.floorEntry(start);
    long first = before != null && before.getValue() >= start ? before.getKey() : start;
    NavigableMap<Long, Long> touched = runs.subMap(first, true, end, true);
    long last = touched.isEmpty() ? end : Math.max(end, touched.lastEntry().getValue());
    touched.clear();
    runs.put(first, last);
  }

  boolean isSettled(long offset) {
    Map.Entry<Long, Long> run = runs.floorEntry(offset);
    return run != null && offset < run.getValue();
  }

  /** Tells whether more runs may soon not fit in a commit. */
  boolean isFragmented() {
    return runs.size() > MANY_RUNS;
  }

  /** Returns one past the last settled offset. */
  long end() {
    return runs.isEmpty() ? 0 : runs.lastEntry().getValue();
  }

  long firstWaiting() {
    return runs.getOrDefault(0L, 0L);
  }

  long countWaitingBefore(long end) {
    return end
        - runs.headMap(end, false).entrySet().stream()
            .mapToLong(run -> Math.min(run.getValue(), end) - run.getKey())
            .sum();
  }
}
