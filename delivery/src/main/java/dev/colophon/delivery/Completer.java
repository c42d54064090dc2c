package dev.colophon.delivery;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.InputException;
import dev.colophon.client.ClientException;
import dev.colophon.client.ContentClient;
import dev.colophon.content.Content;
import dev.colophon.delivery.outbox.Message;
import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.delivery.outbox.OutboxException;
import dev.colophon.delivery.outbox.Settlement;
import dev.colophon.event.Event;
import dev.colophon.internal.Checks;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.Threads;
import dev.colophon.internal.Values;
import dev.colophon.webhook.ContentChange;
import dev.colophon.webhook.ContentChange.Action;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The thread that completes one source's changes through its client. They wait in the outbox, in a
 * queue of their own, so the CMS has its answer first and a crash loses none.
 */
final class Completer {
  static final String QUEUE_PREFIX = "complete:";

  private static final int CLAIM_SIZE = 100;
  private static final long CLAIM_BYTES = 4L << 20;

  /**
   * What is peculiar to one source.
   *
   * @param client null if changes are left from a run that had one
   * @param patience how long a change waits for the CMS before it goes out as it is
   */
  record Job(
      String source, @Nullable ContentClient client, Duration patience, ChangeEvents events) {
    String queue() {
      return QUEUE_PREFIX + source;
    }
  }

  private final Job job;
  private final Intake intake;
  private final Outbox outbox;
  private final Tuning tuning;
  private final Clock clock;
  private final Ledger ledger;
  private final Thread thread;
  private final Semaphore work = new Semaphore(0);
  private volatile boolean closing;

  // Set once a round has found the CMS down, so that the other changes do not each wait for it.
  private boolean down;

  // Guarded by this. Closing interrupts a call to the CMS, but never the outbox.
  private boolean asking;

  Completer(Job job, Intake intake, Outbox outbox, Tuning tuning, Clock clock, Ledger ledger) {
    this.job = job;
    this.intake = intake;
    this.outbox = outbox;
    this.tuning = tuning;
    this.clock = clock;
    this.ledger = ledger;
    thread = Threads.daemon("completer-" + job.source(), this::run);
  }

  void start() {
    thread.start();
  }

  /** Stores a change: in this queue if the CMS can tell more of it, else as its event. */
  CompletableFuture<Receipt> offer(ContentChange change) {
    Event event = job.events().of(change);
    if (closing || job.client() == null || !job.client().canComplete(change)) {
      return intake.offer(event, true);
    }
    return intake.hold(
        event, Message.builder(job.queue(), event.name(), event.id(), write(change)).build());
  }

  void wake() {
    work.release();
  }

  /** Asks the CMS no more. What an outbox in memory would lose goes out as it is. */
  synchronized void beginClosing() {
    closing = true;
    wake();
    if (asking) {
      thread.interrupt();
    }
  }

  void awaitEnd(Deadline deadline) throws InterruptedException {
    deadline.join(thread);
  }

  private void run() {
    try {
      Duration pause = tuning.firstRetry();
      while (!closing) {
        boolean emptied = drain();
        work.tryAcquire((emptied ? Pacer.LOOK_AGAIN : pause).toMillis(), TimeUnit.MILLISECONDS);
        work.drainPermits();
        pause =
            emptied
                ? tuning.firstRetry()
                : Collections.min(List.of(pause.multipliedBy(2), tuning.longestRetry()));
      }
      if (!outbox.isDurable()) {
        intake.awaitHeld();
        drain();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns whether the queue is empty. */
  private boolean drain() {
    down = false;
    try {
      while (true) {
        List<Message> claimed = outbox.claim(job.queue(), CLAIM_SIZE, CLAIM_BYTES);
        if (claimed.isEmpty()) {
          return true;
        }
        List<Settlement> settlements = claimed.stream().map(this::pass).toList();
        settle(settlements);
        if (settlements.stream().anyMatch(each -> each.kind() != Settlement.Kind.DELIVERED)) {
          return false;
        }
      }
    } catch (RuntimeException fault) {
      ledger.warn(
          "outbox",
          "Completing the changes of " + job.source() + " waits: " + Ledger.describe(fault));
      return false;
    }
  }

  /** Unsettled messages would stay claimed until the next start. */
  private void settle(List<Settlement> settlements) {
    while (true) {
      try {
        outbox.settle(settlements, clock.instant());
        return;
      } catch (OutboxException fault) {
        if (closing) {
          throw fault;
        }
        LockSupport.parkNanos(tuning.firstRetry().toNanos());
      }
    }
  }

  /** Passes a change on to the destinations' queues, unless it is to wait longer. */
  private Settlement pass(Message message) {
    ContentChange change;
    try {
      change = read(message);
    } catch (InputException | IllegalArgumentException e) {
      ledger.count(Count.Kind.PARKED, job.queue(), "unreadable", 1);
      return Settlement.parked(message, "unreadable", "this is no change that Colophon stored");
    }
    try {
      change = complete(change);
    } catch (ClientException e) {
      down |= e.isTemporary() && !e.isBehind();
      if (e.isTemporary() && mayWait(message)) {
        if (down && !closing) {
          ledger.warn(
              job.queue() + ": down",
              "Changes of " + job.source() + " wait to be completed: " + e.getMessage());
        }
        return Settlement.failed(message, String.valueOf(e.getMessage()));
      }
      giveUp(String.valueOf(e.getMessage()));
    } catch (Throwable fault) {
      giveUp("the client threw " + Ledger.describe(fault));
    }
    Event event = job.events().of(change).withId(message.eventId()).at(message.storedAt());
    Receipt receipt = intake.release(event).join();
    return receipt.isAccepted()
        ? Settlement.delivered(message)
        : Settlement.failed(message, String.join("; ", receipt.problems()));
  }

  private ContentChange complete(ContentChange change) {
    if (job.client() == null) {
      return change;
    }
    synchronized (this) {
      if (down || closing) {
        throw new ClientException(closing ? "the tracker is closing" : "the CMS is down", 0, true);
      }
      asking = true;
    }
    try {
      return job.client().complete(change);
    } finally {
      synchronized (this) {
        asking = false;
        Thread.interrupted();
      }
    }
  }

  private boolean mayWait(Message message) {
    return closing
        ? outbox.isDurable()
        : clock.instant().isBefore(message.storedAt().plus(job.patience()));
  }

  private void giveUp(String why) {
    ledger.warn(job.queue(), "Changes of " + job.source() + " go out as they came: " + why);
  }

  private static String write(ContentChange change) {
    return JsonOutput.PLAIN.write(
        Values.sparse()
            .put("action", change.action())
            .put("content", change.content().toMap())
            .put("ref", change.ref())
            .map());
  }

  private static ContentChange read(Message message) {
    JsonNode stored = JsonInput.readOne(message.payload());
    return ContentChange.builder(
            message.eventId(),
            Checks.oneOf(Action.class, stored.path("action").asText(), "action"),
            Content.fromJson(stored.path("content").toString()))
        .ref(stored.path("ref").textValue())
        .build();
  }
}
