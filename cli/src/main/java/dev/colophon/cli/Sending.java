package dev.colophon.cli;

import static java.util.Objects.requireNonNull;

import dev.colophon.cli.EventReader.Found;
import dev.colophon.delivery.Count.Kind;
import dev.colophon.delivery.DestinationStatus;
import dev.colophon.delivery.DestinationStatus.State;
import dev.colophon.delivery.Receipt;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.TrackerStatus;
import dev.colophon.delivery.outbox.Message;
import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.delivery.outbox.Selection;
import dev.colophon.event.Event;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Sends a file in rounds, so that memory stays flat and each fault can be told by its line. */
final class Sending {
  static final int EVENTS_IN_A_ROUND = 1000;

  private static final long CHARS_IN_A_ROUND = 2 << 20;
  private static final Duration LOOK_EVERY = Duration.ofMillis(100);

  private record Tracked(Found found, CompletableFuture<Receipt> receipt) {}

  private final Tracker tracker;
  private final Outbox outbox;
  private final Duration patience;
  private final SendReport report;
  private final Set<String> givenUpOn = new HashSet<>();

  Sending(Tracker tracker, Outbox outbox, Duration patience, SendReport report) {
    this.tracker = tracker;
    this.outbox = outbox;
    this.patience = patience;
    this.report = report;
  }

  void send(EventReader events) throws IOException {
    List<Tracked> round = new ArrayList<>();
    long chars = 0;
    for (Found found = events.next(); found != null; found = events.next()) {
      Event event = found.event();
      if (event == null) {
        report.unreadable(found);
        continue;
      }
      round.add(new Tracked(found, tracker.track(event)));
      chars += found.size();
      if (round.size() == EVENTS_IN_A_ROUND || chars > CHARS_IN_A_ROUND) {
        finish(round);
        chars = 0;
      }
    }
    finish(round);
    if (outbox.isDurable()) {
      awaitDelivery();
      report.leftInOutbox(tracker.status());
    }
    report.summary(tracker.status());
  }

  /** A durable outbox has room for the whole file, so only one in memory is emptied each round. */
  private void finish(List<Tracked> round) {
    Map<List<String>, Found> stored = new HashMap<>();
    for (Tracked tracked : round) {
      Receipt receipt = tracked.receipt().join();
      Event event = requireNonNull(tracked.found().event());
      report.answered(tracked.found(), receipt);
      if (receipt.status() == Receipt.Status.STORED) {
        stored.put(List.of(event.name(), event.id()), tracked.found());
      }
    }
    round.clear();
    if (!outbox.isDurable()) {
      awaitDelivery();
      takeWhatIsLeft(
          message -> requireNonNull(stored.get(List.of(message.eventName(), message.eventId()))));
    }
  }

  /** Waiting ones are taken first, as one of them may be parked in the meantime. */
  private void takeWhatIsLeft(Function<Message, Found> origin) {
    for (DestinationStatus destination : tracker.status().destinations()) {
      List<Message> waiting = take(Selection.waiting().in(destination.name()));
      report.notDelivered(destination, waiting.stream().map(origin).toList());
    }
    take(Selection.parked()).forEach(message -> report.parked(origin.apply(message), message));
  }

  private List<Message> take(Selection selection) {
    List<Message> messages = outbox.list(selection, Integer.MAX_VALUE);
    outbox.drop(selection);
    return messages;
  }

  /** Waits for as long as something gets through. */
  private void awaitDelivery() {
    long settled = -1;
    long lastProgress = System.nanoTime();
    while (!tracker.flush(LOOK_EVERY) && !Thread.currentThread().isInterrupted()) {
      TrackerStatus status = tracker.status();
      List<String> awaited =
          status.destinations().stream()
              .filter(this::isAwaited)
              .map(DestinationStatus::name)
              .toList();
      if (settled(status) > settled) {
        settled = settled(status);
        lastProgress = System.nanoTime();
      }
      if (awaited.isEmpty() || System.nanoTime() - lastProgress > patience.toNanos()) {
        givenUpOn.addAll(awaited);
        return;
      }
      report.stillWaiting(status);
    }
  }

  private boolean isAwaited(DestinationStatus destination) {
    boolean hopeless =
        destination.state() == State.PAUSED
            || (destination.state() == State.RETRYING && givenUpOn.contains(destination.name()));
    return destination.backlog().waiting() > 0 && !hopeless;
  }

  /** A destination that fails on every probe parks some events too, which is no progress. */
  private static long settled(TrackerStatus status) {
    return status.count(Kind.DELIVERED)
        + status.count(Kind.PARKED)
        - status.count(Kind.PARKED, "maybe_counted");
  }
}
