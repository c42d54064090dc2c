package dev.colophon.kafka;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.jspecify.annotations.Nullable;

/**
 * One partition, as the member that owns it reads it. A record is a duplicate if its key is among
 * the {@code window} records before it. That depends on the log alone, so a new owner that starts a
 * window early comes to the same answers.
 */
final class Partition {
  private final Progress progress;
  private final int window;
  private final Map<String, Long> lastSeenAt = new LinkedHashMap<>();
  private OffsetAndMetadata committed;
  private long next;

  /**
   * A commit past the log's {@code end} shows that the broker has lost records, and would hide the
   * new ones. Then all that the log holds is read again: doubled, and not lost.
   */
  Partition(@Nullable OffsetAndMetadata commit, long end, int window) {
    this.window = window;
    Progress known = Progress.of(commit);
    committed = known.toCommit();
    progress = known.end() <= end ? known : new Progress();
    next = Math.max(0, progress.firstWaiting() - window);
  }

  /** Returns this partition as it is read from its start, after its log was cut back. */
  Partition startOver() {
    return new Partition(committed, -1, window);
  }

  boolean isFragmented() {
    return progress.isFragmented();
  }

  /** Returns the offset to read next. */
  long next() {
    return next;
  }

  /** Takes the next record, and tells whether it is to be delivered. */
  boolean admit(long offset, @Nullable String key) {
    // Offsets that the log skips hold nothing to deliver.
    progress.settle(next, offset);
    next = offset + 1;
    Iterator<Long> oldest = lastSeenAt.values().iterator();
    while (oldest.hasNext() && oldest.next() < offset - window) {
      oldest.remove();
    }
    if (key != null) {
      if (lastSeenAt.remove(key) != null) {
        settle(offset);
      }
      lastSeenAt.put(key, offset);
    }
    return !progress.isSettled(offset);
  }

  void settle(long offset) {
    progress.settle(offset, offset + 1);
  }

  /** Returns what there is to commit; null if the group knows it already. */
  @Nullable OffsetAndMetadata news() {
    OffsetAndMetadata now = progress.toCommit();
    return now.equals(committed) ? null : now;
  }

  void committed(OffsetAndMetadata commit) {
    committed = commit;
  }
}
