package dev.colophon.delivery;

import static java.util.Objects.requireNonNull;

import dev.colophon.delivery.destination.Destination;
import dev.colophon.delivery.outbox.Backlog;
import dev.colophon.delivery.outbox.Message;
import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.event.Event;
import dev.colophon.webhook.ContentChange;
import java.sql.Connection;
import java.time.Clock;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A tracker's running parts, and the order in which they start, flush and stop. */
final class Pipeline {
  private static final long LONGEST_POLL_NANOS = Duration.ofMillis(100).toNanos();

  private final Outbox outbox;
  private final Duration closeTimeout;
  private final Ledger ledger;
  private final Map<String, Sender> senders = new LinkedHashMap<>();
  private final Map<String, Completer> completers = new ConcurrentHashMap<>();
  private final Set<String> leftToComplete = ConcurrentHashMap.newKeySet();
  private final Function<Completer.Job, Completer> newCompleter;
  private final Intake intake;
  private final Pruner pruner;
  private volatile boolean closing;
  private volatile @Nullable Map<String, Backlog> backlogAtClose;

  Pipeline(
      Collection<Destination> destinations,
      Preparer preparer,
      Outbox outbox,
      Tuning tuning,
      Clock clock,
      Ledger ledger) {
    this.outbox = outbox;
    this.ledger = ledger;
    closeTimeout = tuning.closeTimeout();
    destinations.forEach(
        each -> senders.put(each.name(), new Sender(each, outbox, tuning, clock, ledger)));
    intake = new Intake(tuning.queueSize(), preparer, outbox, this::announce, clock, ledger);
    pruner = new Pruner(outbox, tuning, clock, ledger);
    newCompleter = job -> new Completer(job, intake, outbox, tuning, clock, ledger);
  }

  private void announce(Message stored) {
    Sender sender = senders.get(stored.queue());
    if (sender != null) {
      sender.pacer().stored(stored);
    } else {
      requireNonNull(completers.get(stored.queue())).wake();
    }
  }

  void start() {
    outbox
        .backlog()
        .forEach(
            (queue, backlog) -> {
              if (queue.startsWith(Completer.QUEUE_PREFIX)) {
                leftToComplete.add(queue);
              } else if (!senders.containsKey(queue) && backlog.waiting() > 0) {
                ledger.warn(
                    queue,
                    backlog.waiting()
                        + " events wait for "
                        + queue
                        + ", which is not a destination here");
              }
            });
    intake.start();
    senders.values().forEach(Sender::start);
    pruner.start();
  }

  CompletableFuture<Receipt> offer(Event event, boolean isChange) {
    return intake.offer(event, isChange);
  }

  Receipt storeIn(Connection transaction, Event event) {
    return intake.storeIn(transaction, event);
  }

  /** Returns what stores a source's changes. Of several jobs for one source, the first applies. */
  Function<ContentChange, CompletableFuture<Receipt>> changes(Completer.Job job) {
    if (job.client() == null && !leftToComplete.contains(job.queue())) {
      return change -> offer(job.events().of(change), true);
    }
    return completer(job)::offer;
  }

  private synchronized Completer completer(Completer.Job job) {
    Completer completer = completers.get(job.queue());
    if (completer == null) {
      completer = newCompleter.apply(job);
      completers.put(job.queue(), completer);
      if (backlogAtClose == null) {
        completer.start();
      }
    }
    return completer;
  }

  Ledger ledger() {
    return ledger;
  }

  boolean flush(Deadline deadline) throws InterruptedException {
    BooleanSupplier stored = intake.caughtUp();
    senders.values().forEach(sender -> sender.pacer().beginFlush());
    try {
      long pause = LONGEST_POLL_NANOS / 100;
      while (!stored.getAsBoolean() || !isCompleted() || !isDrained()) {
        if (deadline.hasPassed()) {
          return false;
        }
        TimeUnit.NANOSECONDS.sleep(Math.min(pause, deadline.nanosLeft()));
        pause = Math.min(pause + pause / 4, LONGEST_POLL_NANOS);
      }
      return true;
    } finally {
      senders.values().forEach(sender -> sender.pacer().endFlush());
    }
  }

  private boolean isCompleted() {
    try {
      return completers.isEmpty()
          || outbox.backlog().entrySet().stream()
              .noneMatch(
                  queue ->
                      completers.containsKey(queue.getKey()) && queue.getValue().waiting() > 0);
    } catch (RuntimeException outboxFailed) {
      return false;
    }
  }

  /** Asks the outbox only when no sender knows of work, as counting a long queue takes time. */
  private boolean isDrained() {
    if (!senders.values().stream().allMatch(sender -> sender.pacer().isIdle())) {
      return false;
    }
    TrackerStatus status = status();
    return status.problem() == null
        && status.destinations().stream().allMatch(each -> each.backlog().waiting() == 0);
  }

  TrackerStatus status() {
    Map<String, Backlog> backlog = backlogAtClose;
    if (backlog != null) {
      return status("the tracker is closed", backlog);
    }
    try {
      return status(problem(), outbox.backlog());
    } catch (RuntimeException fault) {
      return status(Ledger.describe(fault), Map.of());
    }
  }

  /** Only an {@link Error} ends a thread early, and after one of those a restart is in order. */
  private @Nullable String problem() {
    return closing || (intake.isAlive() && senders.values().stream().allMatch(Sender::isAlive))
        ? intake.problem()
        : "a thread of the tracker has died, as when the heap runs out; restart it";
  }

  private TrackerStatus status(@Nullable String problem, Map<String, Backlog> backlog) {
    Map<String, Backlog> completing = new TreeMap<>();
    backlog.forEach(
        (queue, held) -> {
          if (queue.startsWith(Completer.QUEUE_PREFIX)) {
            completing.put(queue.substring(Completer.QUEUE_PREFIX.length()), held);
          }
        });
    return new TrackerStatus(
        problem,
        senders.values().stream().map(sender -> sender.status(backlog)).toList(),
        completing,
        ledger.counts());
  }

  /** The last fifth of the time is for requests in flight: one that is cut off is sent again. */
  synchronized void close() {
    if (backlogAtClose != null) {
      return;
    }
    closing = true;
    Deadline lastCall = Deadline.after(closeTimeout.minus(closeTimeout.dividedBy(5)));
    Deadline end = Deadline.after(closeTimeout);
    pruner.close();
    try {
      completers.values().forEach(Completer::beginClosing);
      for (Completer completer : completers.values()) {
        completer.awaitEnd(lastCall);
      }
      intake.close(end);
      senders.values().forEach(sender -> sender.beginClosing(lastCall));
      for (Sender sender : senders.values()) {
        sender.awaitEnd(end);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      senders.values().forEach(Sender::abort);
      closeOutbox();
    }
  }

  private void closeOutbox() {
    Map<String, Backlog> left = Map.of();
    try (outbox) {
      left = outbox.backlog();
    } catch (RuntimeException fault) {
      ledger.warn("close", "Closing failed: " + Ledger.describe(fault));
    }
    backlogAtClose = left;
    left.forEach(
        (queue, backlog) -> {
          if (outbox.isDurable()) {
            ledger.info("The outbox keeps events for " + queue + ": " + backlog);
          } else {
            ledger.count(Count.Kind.DROPPED, queue, "closed", backlog.waiting() + backlog.parked());
            ledger.warn(
                queue + ": closed",
                "Events for " + queue + " are lost with the outbox in memory: " + backlog);
          }
        });
  }
}
