package dev.colophon.delivery;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.delivery.destination.Destination;
import dev.colophon.delivery.destination.Outcome;
import dev.colophon.delivery.outbox.Message;
import dev.colophon.delivery.outbox.Settlement;
import dev.colophon.internal.Dates;
import dev.colophon.internal.Threads;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes claimed messages to one destination, and decides what becomes of each. */
final class Courier {
  /** Records settlements before the next requests are made. */
  interface Recorder {
    void record(List<Settlement> settlements) throws InterruptedException;
  }

  private final Destination destination;
  private final Breaker breaker;
  private final int concurrency;
  private final ThreadPoolExecutor requests;

  Courier(Destination destination, Breaker breaker, int concurrency) {
    this.destination = destination;
    this.breaker = breaker;
    this.concurrency = concurrency;
    requests =
        new ThreadPoolExecutor(
            concurrency,
            concurrency,
            1,
            TimeUnit.MINUTES,
            new LinkedBlockingQueue<>(),
            work -> Threads.daemon("request-" + destination.name(), work));
    requests.allowCoreThreadTimeOut(true);
  }

  /**
   * Sends in waves of requests until all is sent, one fails, or a message may no longer be sent.
   * What is left is released.
   *
   * @return false if a request failed
   */
  boolean deliver(
      List<Message> messages, Instant now, Predicate<Message> maySend, Recorder recorder)
      throws InterruptedException {
    List<Settlement> unsendable = new ArrayList<>();
    Deque<Batch> batches = Batch.pack(sendable(messages, now, unsendable), destination);
    recorder.record(unsendable);
    boolean up = true;
    while (up && !batches.isEmpty() && waiting(batches).allMatch(maySend)) {
      List<Batch> wave = nextWave(batches);
      List<Outcome> outcomes = send(wave);
      up = judge(outcomes);
      List<Settlement> settlements = new ArrayList<>();
      for (int i = 0; i < wave.size(); i++) {
        Batch batch = wave.get(i);
        Outcome outcome = outcomes.get(i);
        if (outcome.kind() == Outcome.Kind.REFUSED && batch.size() > 1) {
          batch.splitOnto(batches, batch.size() / 2);
        } else {
          batch.messages().forEach(message -> settlements.add(settlement(message, outcome)));
        }
      }
      recorder.record(settlements);
    }
    recorder.record(waiting(batches).map(Settlement::released).toList());
    return up;
  }

  private static Stream<Message> waiting(Deque<Batch> batches) {
    return batches.stream().flatMap(batch -> batch.messages().stream());
  }

  void close() {
    requests.shutdownNow();
  }

  private List<Batch.Part> sendable(
      List<Message> messages, Instant now, List<Settlement> unsendable) {
    List<Batch.Part> parts = new ArrayList<>();
    for (Message message : messages) {
      Instant expiry = message.expiresAt();
      if (expiry != null && !now.isBefore(expiry)) {
        unsendable.add(
            Settlement.parked(message, "too_old", "too old to send since " + Dates.format(expiry)));
        continue;
      }
      String payload = payloadInTodaysForm(message);
      if (payload == null) {
        unsendable.add(
            Settlement.parked(
                message,
                "unreadable",
                "its payload has version "
                    + message.version()
                    + ", which cannot be read as version "
                    + destination.payloadVersion()));
      } else {
        parts.add(new Batch.Part(message, payload));
      }
    }
    return parts;
  }

  private @Nullable String payloadInTodaysForm(Message message) {
    if (message.version() >= destination.payloadVersion()) {
      return message.version() == destination.payloadVersion() ? message.payload() : null;
    }
    try {
      return destination.upgrade(message.payload(), message.version());
    } catch (RuntimeException noUpgrade) {
      return null;
    }
  }

  /**
   * A destination that is down gets one probe, which halves with each failure. So an outage puts
   * few events in doubt, and one event that makes the service fail cannot hold up its batch.
   */
  private List<Batch> nextWave(Deque<Batch> batches) {
    int failures = breaker.failures();
    if (failures > 0) {
      Batch first = batches.removeFirst();
      first.splitOnto(batches, Math.max(1, first.size() >> (failures - 1)));
    }
    int width = Math.min(batches.size(), failures > 0 ? 1 : concurrency);
    return Stream.generate(batches::removeFirst).limit(width).toList();
  }

  private List<Outcome> send(List<Batch> wave) throws InterruptedException {
    List<Callable<Outcome>> calls = new ArrayList<>();
    wave.forEach(batch -> calls.add(() -> requireNonNull(destination.send(batch.payloads()))));
    List<Outcome> outcomes = new ArrayList<>();
    for (Future<Outcome> call : requests.invokeAll(calls)) {
      try {
        outcomes.add(call.get());
      } catch (ExecutionException e) {
        outcomes.add(
            Outcome.uncertain(
                "send threw " + Ledger.describe(requireNonNullElse(e.getCause(), e))));
      }
    }
    return outcomes;
  }

  /** A refusal is an answer, so it shows that the destination is up. */
  private boolean judge(List<Outcome> outcomes) {
    Optional<Outcome> worst =
        outcomes.stream()
            .filter(
                each ->
                    each.kind() != Outcome.Kind.DELIVERED && each.kind() != Outcome.Kind.REFUSED)
            .max(Comparator.comparing(Outcome::kind).thenComparing(Outcome::retryAfter));
    worst.ifPresentOrElse(breaker::failed, breaker::succeeded);
    return worst.isEmpty();
  }

  private static Settlement settlement(Message message, Outcome outcome) {
    return switch (outcome.kind()) {
      case DELIVERED -> Settlement.delivered(message);
      case RETRY, PAUSE -> Settlement.failed(message, outcome.reason());
      case REFUSED -> Settlement.parked(message, "refused", outcome.reason());
      case UNCERTAIN ->
          message.isRepeatable()
              ? Settlement.failed(message, outcome.reason())
              : Settlement.parked(message, "maybe_counted", outcome.reason());
    };
  }
}
