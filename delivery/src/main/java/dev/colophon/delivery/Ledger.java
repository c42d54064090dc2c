package dev.colophon.delivery;

import dev.colophon.delivery.outbox.OutboxException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Counts what happens to events, and logs each kind of trouble at most once a minute. */
final class Ledger {
  private static final Logger LOG = LoggerFactory.getLogger(Tracker.class);
  private static final Duration QUIET_TIME = Duration.ofMinutes(1);

  private record Key(Count.Kind kind, @Nullable String destination, @Nullable String reason) {}

  private final Map<Key, LongAdder> counts = new ConcurrentHashMap<>();
  private final Map<String, Deadline> quietUntil = new ConcurrentHashMap<>();

  void count(Count.Kind kind, @Nullable String destination, @Nullable String reason, long times) {
    if (times > 0) {
      counts
          .computeIfAbsent(new Key(kind, destination, reason), unused -> new LongAdder())
          .add(times);
    }
  }

  List<Count> counts() {
    List<Count> all = new ArrayList<>();
    counts.forEach(
        (key, count) ->
            all.add(new Count(key.kind(), key.destination(), key.reason(), count.sum())));
    all.sort(Comparator.comparing(Count::kind));
    return all;
  }

  /** Logs a message unless its topic, one of a few fixed ones, was logged just now. */
  void warn(String topic, String message) {
    Deadline quiet = quietUntil.get(topic);
    if (quiet == null || quiet.hasPassed()) {
      quietUntil.put(topic, Deadline.after(QUIET_TIME));
      LOG.warn("{}", message);
    }
  }

  void info(String message) {
    LOG.info("{}", message);
  }

  /** Names a fault and its place. The message of other people's code could hold personal data. */
  static String describe(Throwable fault) {
    if (fault instanceof OutboxException) {
      return String.valueOf(fault.getMessage());
    }
    return fault.getClass().getName()
        + Arrays.stream(fault.getStackTrace())
            .filter(
                frame ->
                    !frame.getClassName().startsWith("java.")
                        && !frame.getClassName().startsWith("jdk."))
            .findFirst()
            .map(frame -> " at " + frame)
            .orElse("");
  }
}
