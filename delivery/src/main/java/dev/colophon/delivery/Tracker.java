package dev.colophon.delivery;

import static java.util.Objects.requireNonNull;

import dev.colophon.consent.ConsentDefaults;
import dev.colophon.delivery.destination.Destination;
import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.event.Event;
import dev.colophon.event.TrackingPlan;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Durations;
import dev.colophon.internal.Values;
import java.sql.Connection;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Stores events in an outbox, and delivers them to destinations. Thread-safe: build one at
 * start-up, and close it at shutdown.
 *
 * <pre>{@code
 * Tracker tracker = Tracker.builder()
 *     .destination(Ga4.of(measurementId, apiSecret))
 *     .outbox(Outbox.open("jdbc:sqlite:colophon.db"))
 *     .build();
 * tracker.track(Events.purchase(order).by(visitor));
 * }</pre>
 *
 * <p>An event is <em>accepted</em> when its {@link Receipt} says so, and not before. From then on
 * it is delivered to each of its destinations, or parked with a reason. With a durable outbox that
 * holds through a crash, after which what was in flight is sent again.
 */
public final class Tracker implements AutoCloseable {
  private final Pipeline pipeline;

  private Tracker(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  /** Starts a tracker. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Hands over an event, and returns at once. It does no network or disk work, never waits and
   * never throws: when the queue is full or the tracker closed, the receipt says so.
   *
   * @return the receipt, which always completes normally. You may ignore it. It completes on the
   *     tracker's thread, so chain slow work with an {@code Async} method
   */
  public CompletableFuture<Receipt> track(Event event) {
    return event == null
        ? CompletableFuture.completedFuture(refuseNull())
        : pipeline.offer(event, false);
  }

  /**
   * Stores an event in your own transaction, so that it is sent only if that commits. The outbox
   * must be {@linkplain Outbox#jdbc in the same database}. It runs on the caller's thread, and
   * never throws: if the event is not stored, the receipt says why and the transaction can go on.
   *
   * @param transaction a connection with auto-commit off, which this neither commits nor closes
   * @return the receipt, which holds once you commit
   */
  public Receipt track(Event event, Connection transaction) {
    return event == null ? refuseNull() : pipeline.storeIn(transaction, event);
  }

  private Receipt refuseNull() {
    pipeline.ledger().count(Count.Kind.DROPPED, null, "invalid", 1);
    return new Receipt(Receipt.Status.REFUSED, List.of("the event is null"), List.of());
  }

  /**
   * Sends without waiting for batches to fill, and waits until every event is delivered or parked.
   *
   * @return false if the time ran out, or the thread was interrupted
   */
  public boolean flush(Duration timeout) {
    try {
      return pipeline.flush(Deadline.after(timeout));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** Returns the health and the counts. It reads the outbox, so keep it off a page's path. */
  public TrackerStatus status() {
    return pipeline.status();
  }

  /**
   * Takes no more events, stores and sends what it can within {@link Builder#closeTimeout}, and
   * closes the outbox. A durable outbox keeps the rest for the next start; with one in memory, the
   * rest is counted as dropped.
   */
  @Override
  public void close() {
    pipeline.close();
  }

  Pipeline pipeline() {
    return pipeline;
  }

  /** Builds a {@link Tracker}. A bad value throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private static final Duration LONGEST = Duration.ofDays(3650);

    private final Map<String, Destination> destinations = new LinkedHashMap<>();
    private @Nullable Outbox outbox;
    private ConsentDefaults consentDefaults = ConsentDefaults.none();
    private Interceptor interceptor = event -> event;
    private TrackingPlan plan = TrackingPlan.empty();
    private Clock clock = Clock.systemUTC();
    private int queueSize = 10_000;
    private int concurrency = 8;
    private Duration batchDelay = Duration.ofSeconds(1);
    private Duration firstRetry = Duration.ofSeconds(1);
    private Duration longestRetry = Duration.ofSeconds(30);
    private Duration keepKeys = Duration.ofDays(7);
    private Duration keepParked = Duration.ofDays(30);
    private Duration closeTimeout = Duration.ofSeconds(10);

    private Builder() {}

    /** Adds a destination. Each needs a name of its own. */
    public Builder destination(Destination destination) {
      String name = Checks.name(destination.name());
      Checks.require(
          destination.maxBatchSize() > 0 && destination.maxBatchBytes() > 0,
          "the batches of " + name + " must have room for an event");
      Checks.require(
          destinations.putIfAbsent(name, destination) == null,
          "two destinations are named " + name + "; give one another name");
      return this;
    }

    /** Sets the outbox, which the tracker will close. The default is {@link Outbox#memory()}. */
    public Builder outbox(Outbox outbox) {
      this.outbox = requireNonNull(outbox, "outbox");
      return this;
    }

    /**
     * Sets what applies where an event states no consent: usually {@code
     * colophon.consentDefaults()}, so that pages and server agree.
     */
    public Builder consentDefaults(ConsentDefaults defaults) {
      consentDefaults = requireNonNull(defaults, "defaults");
      return this;
    }

    /**
     * Adds a hook that can change an event or leave it out. Each sees what the one before returns.
     */
    public Builder interceptor(Interceptor interceptor) {
      requireNonNull(interceptor, "interceptor");
      Interceptor earlier = this.interceptor;
      this.interceptor =
          event -> {
            Event kept = earlier.intercept(event);
            return kept == null ? null : interceptor.intercept(kept);
          };
      return this;
    }

    /** Sets the tracking plan. An event that breaks it is logged, counted and sent. */
    public Builder plan(TrackingPlan plan) {
      this.plan = requireNonNull(plan, "plan");
      return this;
    }

    /** Sets how many events may wait to be stored. The default is 10,000. */
    public Builder queueSize(int events) {
      Checks.require(events > 0, "the queue must have room for an event");
      queueSize = events;
      return this;
    }

    /** Sets how long a stored event waits for its batch to fill. The default is 1 second. */
    public Builder batchDelay(Duration delay) {
      batchDelay = atLeast(Duration.ZERO, delay, "the batch delay");
      return this;
    }

    /** Sets how many requests go to each destination at once. The default is 8. */
    public Builder concurrency(int requests) {
      Checks.require(requests > 0, "the concurrency must be at least 1");
      concurrency = requests;
      return this;
    }

    /** Sets the wait after a first failure, which then doubles. The default is 1 second. */
    public Builder firstRetry(Duration delay) {
      firstRetry = atLeast(Duration.ofMillis(1), delay, "the first retry");
      return this;
    }

    /**
     * Sets the longest wait before a destination that is down is tried again. The default is 30
     * seconds. A paused destination waits ten times as long.
     */
    public Builder longestRetry(Duration delay) {
      longestRetry = atLeast(Duration.ofMillis(1), delay, "the longest retry");
      return this;
    }

    /** Sets for how long a repeated event is known as a duplicate. The default is 7 days. */
    public Builder keepKeys(Duration time) {
      keepKeys = atLeast(Duration.ZERO, time, "the time to keep keys");
      return this;
    }

    /** Sets how long a parked event is kept. The default is 30 days. */
    public Builder keepParked(Duration time) {
      keepParked = atLeast(Duration.ZERO, time, "the time to keep parked events");
      return this;
    }

    /** Sets how long {@link Tracker#close} goes on sending. The default is 10 seconds. */
    public Builder closeTimeout(Duration timeout) {
      closeTimeout = atLeast(Duration.ZERO, timeout, "the time to close");
      return this;
    }

    /** Sets the clock by which ages are told, for tests. Waits go by real time. */
    public Builder clock(Clock clock) {
      this.clock = requireNonNull(clock, "clock");
      return this;
    }

    /** Returns a running tracker, which goes on with whatever its outbox already holds. */
    public Tracker build() {
      Tuning tuning =
          new Tuning(
              queueSize,
              batchDelay,
              concurrency,
              firstRetry,
              longestRetry,
              keepKeys,
              keepParked,
              closeTimeout);
      Ledger ledger = new Ledger();
      Preparer preparer =
          new Preparer(Values.copyOf(destinations), interceptor, plan, consentDefaults, ledger);
      Pipeline pipeline =
          new Pipeline(
              destinations.values(),
              preparer,
              outbox == null ? Outbox.memory() : outbox,
              tuning,
              clock,
              ledger);
      pipeline.start();
      return new Tracker(pipeline);
    }

    private static Duration atLeast(Duration least, Duration given, String what) {
      Checks.require(
          given.compareTo(least) >= 0 && given.compareTo(LONGEST) <= 0,
          what
              + " must be from "
              + Durations.describe(least)
              + " to "
              + Durations.describe(LONGEST));
      return given;
    }
  }
}
