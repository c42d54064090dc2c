package dev.colophon.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.delivery.Count.Kind;
import dev.colophon.delivery.destination.Outcome;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClosingTest extends TrackerFixture {
  private final Scripted first = new Scripted("first");

  private static List<Thread> trackersThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("colophon-"))
        .toList();
  }

  @Test
  void drainsWhatIsQueuedAndThenTakesNoMore() {
    builder.batchDelay(NEVER).closeTimeout(LONG);
    start(first);
    List<CompletableFuture<Receipt>> receipts =
        IntStream.range(0, 2500).mapToObj(i -> tracker.track(login("e" + i))).toList();

    tracker.close();

    assertThat(receipts).allMatch(receipt -> receipt.getNow(null).isAccepted());
    assertThat(first.delivered).hasSize(2500);
    assertThat(track(login("late"))).hasToString("unavailable (the tracker is closed)");
  }

  @Test
  void givesUpOnAHangingDestinationCountsTheLossAndLeavesNoThread() {
    first.script =
        ids -> {
          new CountDownLatch(1).await();
          return Outcome.delivered();
        };
    start(first);
    trackAll("a");
    until(() -> !first.attempts.isEmpty());
    assertThat(trackersThreads()).isNotEmpty().allMatch(Thread::isDaemon);

    tracker.close();

    assertThat(tracker.status().count(Kind.DROPPED, "closed")).isEqualTo(1);
    until(() -> trackersThreads().isEmpty());
  }

  @Test
  void triesOnceMoreForEventsThatOnlyMemoryHolds() {
    first.script = ids -> first.attempts.size() == 1 ? Outcome.retry("down") : Outcome.delivered();
    builder.firstRetry(NEVER).longestRetry(NEVER).closeTimeout(LONG);
    start(first);
    trackAll("a");
    until(() -> tracker.status().count(Kind.RETRIED) == 1);

    tracker.close();

    assertThat(first.delivered).containsExactly("a");
  }

  @Test
  void leavesEventsInADurableOutboxForTheNextStart() {
    first.script = ids -> Outcome.retry("down");
    builder.firstRetry(NEVER).longestRetry(NEVER).closeTimeout(NEVER).outbox(sqlite());
    start(first);
    trackAll("a", "b");
    until(() -> tracker.status().count(Kind.RETRIED) > 0);
    tracker.close();
    assertThat(tracker.status().count(Kind.DROPPED)).isZero();

    first.script = ids -> Outcome.delivered();
    tracker = builder.outbox(sqlite()).build();

    until(() -> first.delivered.size() == 2);
  }

  @Test
  void answersEveryCallerThatRacesWithClosing() {
    builder.closeTimeout(LONG);
    start(first);
    List<CompletableFuture<Receipt>> receipts =
        IntStream.range(0, 2000)
            .parallel()
            .mapToObj(
                i -> {
                  if (i == 700) {
                    tracker.close();
                  }
                  return tracker.track(login("e" + i));
                })
            .toList();

    assertThat(receipts).allMatch(CompletableFuture::isDone);
    assertThat(receipts.stream().filter(receipt -> receipt.join().isAccepted()))
        .hasSameSizeAs(first.delivered);
  }
}
