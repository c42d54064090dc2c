package dev.colophon.delivery.outbox;

import dev.colophon.internal.Threads;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The rows that one node has claimed, and the thread that keeps their leases from running out. */
final class Leases {
  private static final Logger LOG = LoggerFactory.getLogger(Outbox.class);
  private static final int RENEWALS_IN_A_LEASE = 6;

  private final Duration length;
  private final Function<long[], List<Long>> renew;
  private final ScheduledExecutorService timer = Threads.timer("leases");

  // By System.nanoTime, from before the database was asked, so a lease ends here first.
  private final Map<Long, Long> renewedAt = new ConcurrentHashMap<>();

  /** {@code renew} extends the leases of rows, and returns those that were still this node's. */
  @SuppressWarnings("FutureReturnValueIgnored") // renewAll() throws nothing
  Leases(Duration length, Function<long[], List<Long>> renew) {
    this.length = length;
    this.renew = renew;
    long every = millis() / RENEWALS_IN_A_LEASE;
    timer.scheduleWithFixedDelay(this::renewAll, every, every, TimeUnit.MILLISECONDS);
  }

  long millis() {
    return length.toMillis();
  }

  void take(long id, long askedAt) {
    renewedAt.put(id, askedAt);
  }

  boolean holds(long id) {
    Long since = renewedAt.get(id);
    return since != null && System.nanoTime() - since < length.toNanos();
  }

  void end(long[] ids) {
    Arrays.stream(ids).forEach(renewedAt::remove);
  }

  /** Renews no more, and returns what was held. */
  long[] close() {
    timer.shutdownNow();
    long[] held = held();
    end(held);
    return held;
  }

  private long[] held() {
    return renewedAt.keySet().stream().mapToLong(Long::longValue).toArray();
  }

  private void renewAll() {
    long[] held = held();
    long askedAt = System.nanoTime();
    try {
      if (held.length > 0) {
        renew.apply(held).forEach(id -> renewedAt.replace(id, askedAt));
      }
    } catch (RuntimeException fault) {
      // The senders meet the same fault, and report it.
      LOG.debug("Leases were not renewed: {}", fault.getMessage());
    }
  }
}
