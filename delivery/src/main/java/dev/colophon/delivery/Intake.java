package dev.colophon.delivery;

import dev.colophon.delivery.Count.Kind;
import dev.colophon.delivery.Receipt.Status;
import dev.colophon.delivery.outbox.Message;
import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.delivery.outbox.Outbox.Admission;
import dev.colophon.delivery.outbox.Submission;
import dev.colophon.event.Event;
import dev.colophon.internal.Digests;
import dev.colophon.internal.Threads;
import java.sql.Connection;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes events from callers, and stores them on its own thread. All that arrive during one commit
 * share the next, so many callers cost the disk little more than one.
 */
final class Intake {
  private static final int MOST_IN_ONE_COMMIT = 1000;
  private static final long IDLE_MILLIS = 50;
  private static final String FULL = "the outbox is full";

  // Long enough for a health check to see, and short enough to heal with no new traffic.
  private static final Duration PROBLEM_SHOWS_FOR = Duration.ofSeconds(30);

  private enum Stage {
    VISIT,
    CHANGE,
    COMPLETED_CHANGE
  }

  /** An event; {@code held} is what to store in place of its messages. */
  private record Pending(
      Event event, Stage stage, @Nullable Message held, CompletableFuture<Receipt> receipt) {
    boolean isChange() {
      return stage != Stage.VISIT;
    }
  }

  private record Ready(Pending pending, Preparer.Result result) {
    Submission submission() {
      String key = key(pending.event());
      // The change took the plain key when it was held.
      return Submission.of(
          pending.stage() == Stage.COMPLETED_CHANGE ? Digests.key(key, "completed") : key,
          result.messages());
    }
  }

  private record Problem(String text, Deadline shownUntil) {}

  private final BlockingQueue<Pending> queue;
  private final Preparer preparer;
  private final Outbox outbox;
  private final Consumer<Message> onStored;
  private final Clock clock;
  private final Ledger ledger;
  private final Thread thread = Threads.daemon("intake", this::run);
  private final AtomicLong taken = new AtomicLong();
  private final AtomicLong answered = new AtomicLong();
  private volatile CompletableFuture<?> lastHeld = CompletableFuture.completedFuture(null);
  private volatile boolean overflowed;
  private volatile boolean closed;
  private volatile @Nullable Problem problem;

  Intake(
      int queueSize,
      Preparer preparer,
      Outbox outbox,
      Consumer<Message> onStored,
      Clock clock,
      Ledger ledger) {
    queue = new LinkedBlockingQueue<>(queueSize);
    this.preparer = preparer;
    this.outbox = outbox;
    this.onStored = onStored;
    this.clock = clock;
    this.ledger = ledger;
  }

  void start() {
    thread.start();
  }

  /** Runs on the caller's thread, so it neither waits nor logs. */
  CompletableFuture<Receipt> offer(Event event, boolean isChange) {
    return offer(event, isChange ? Stage.CHANGE : Stage.VISIT, null);
  }

  /**
   * Stores one message under a change's key, and prepares nothing until it is {@link #release}d.
   */
  CompletableFuture<Receipt> hold(Event change, Message message) {
    CompletableFuture<Receipt> receipt = offer(change, Stage.CHANGE, message);
    lastHeld = receipt;
    return receipt;
  }

  /** Waits until all that was held so far is stored. */
  void awaitHeld() {
    lastHeld.join();
  }

  /** Takes a change that was held. Doing so twice, as after a crash, stores it once. */
  CompletableFuture<Receipt> release(Event change) {
    return offer(change, Stage.COMPLETED_CHANGE, null);
  }

  private CompletableFuture<Receipt> offer(Event event, Stage stage, @Nullable Message held) {
    Pending pending = new Pending(event, stage, held, new CompletableFuture<>());
    taken.incrementAndGet();
    if (closed) {
      dropAsClosed(pending);
    } else if (!queue.offer(pending)) {
      overflowed = true;
      drop(pending, "queue_full", "the tracker's queue is full");
    } else if (closed && queue.remove(pending)) {
      // The thread may have ended between the first check and the offer.
      dropAsClosed(pending);
    }
    return pending.receipt();
  }

  /** Runs on the caller's thread. The senders find the messages when they next look. */
  Receipt storeIn(Connection transaction, Event event) {
    Preparer.Result result = preparer.prepare(event, false, clock.instant());
    if (result.messages().isEmpty()) {
      return result.receiptForNoMessage();
    }
    try {
      Submission submission = Submission.of(key(event), result.messages());
      return receipt(outbox.add(submission, clock.instant(), transaction), result, 1);
    } catch (RuntimeException fault) {
      return notStored("outbox_failed", Ledger.describe(fault));
    }
  }

  /** Returns a test of whether as many events have been answered as were offered until now. */
  BooleanSupplier caughtUp() {
    long offered = taken.get();
    return () -> answered.get() >= offered;
  }

  boolean isAlive() {
    return thread.isAlive();
  }

  @Nullable String problem() {
    Problem latest = problem;
    return latest == null || latest.shownUntil().hasPassed() ? null : latest.text();
  }

  /** Takes no more, and stores what it has until the deadline. */
  void close(Deadline deadline) throws InterruptedException {
    closed = true;
    try {
      deadline.join(thread);
    } finally {
      thread.interrupt();
      for (Pending pending = queue.poll(); pending != null; pending = queue.poll()) {
        dropAsClosed(pending);
      }
    }
  }

  private void run() {
    try {
      while (!closed || !queue.isEmpty()) {
        Pending first = queue.poll(IDLE_MILLIS, TimeUnit.MILLISECONDS);
        if (first != null) {
          store(prepareFrom(first));
        }
        if (overflowed) {
          overflowed = false;
          ledger.warn(
              "queue_full", "Events were dropped: they come faster than the outbox stores them");
        }
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  /** Events that arrive while these are prepared join the same commit. */
  private List<Ready> prepareFrom(Pending first) {
    List<Ready> ready = new ArrayList<>();
    int room = MOST_IN_ONE_COMMIT;
    for (Pending pending = first; pending != null; pending = --room > 0 ? queue.poll() : null) {
      Preparer.Result result =
          pending.held() != null
              ? new Preparer.Result(List.of(pending.held()), List.of(), List.of())
              : preparer.prepare(pending.event(), pending.isChange(), clock.instant());
      // A change is stored even with no message, so that its listener hears of it once.
      if (pending.isChange() || !result.messages().isEmpty()) {
        ready.add(new Ready(pending, result));
      } else {
        answer(pending, result.receiptForNoMessage());
      }
    }
    return ready;
  }

  private void store(List<Ready> batch) {
    if (batch.isEmpty()) {
      return;
    }
    List<Admission> admissions;
    try {
      admissions = outbox.add(batch.stream().map(Ready::submission).toList(), clock.instant());
    } catch (Throwable fault) {
      String why = Ledger.describe(fault);
      problem = new Problem(why, Deadline.after(PROBLEM_SHOWS_FOR));
      batch.forEach(ready -> answer(ready.pending(), notStored("outbox_failed", why)));
      return;
    }
    problem =
        admissions.contains(Admission.FULL)
            ? new Problem(FULL, Deadline.after(PROBLEM_SHOWS_FOR))
            : null;
    for (int i = 0; i < batch.size(); i++) {
      Ready ready = batch.get(i);
      if (admissions.get(i) == Admission.STORED) {
        ready.result().messages().forEach(onStored);
      }
      // A change was counted when it was held.
      int count = ready.pending().stage() == Stage.COMPLETED_CHANGE ? 0 : 1;
      answer(ready.pending(), receipt(admissions.get(i), ready.result(), count));
    }
  }

  /** A hash, as an id can be long or personal, and keys outlive their events. */
  private static String key(Event event) {
    return Digests.key(event.name(), event.id());
  }

  private Receipt receipt(Admission admission, Preparer.Result result, int count) {
    if (admission == Admission.FULL) {
      return notStored("outbox_full", FULL);
    }
    boolean isNew = admission == Admission.STORED;
    ledger.count(isNew ? Kind.STORED : Kind.DUPLICATE, null, null, count);
    return result.receipt(isNew ? Status.STORED : Status.DUPLICATE);
  }

  private Receipt notStored(String reason, String why) {
    ledger.warn(reason, "Events are being dropped: " + why);
    ledger.count(Kind.DROPPED, null, reason, 1);
    return Receipt.unavailable(why);
  }

  private void dropAsClosed(Pending pending) {
    drop(pending, "closed", "the tracker is closed");
  }

  private void drop(Pending pending, String reason, String why) {
    ledger.count(Kind.DROPPED, null, reason, 1);
    answer(pending, Receipt.unavailable(why));
  }

  private void answer(Pending pending, Receipt receipt) {
    pending.receipt().complete(receipt);
    answered.incrementAndGet();
  }
}
