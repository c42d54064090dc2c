package dev.colophon.delivery.testing;

import static dev.colophon.delivery.outbox.Outbox.Admission.DUPLICATE;
import static dev.colophon.delivery.outbox.Outbox.Admission.STORED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.colophon.delivery.outbox.Backlog;
import dev.colophon.delivery.outbox.Message;
import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.delivery.outbox.Selection;
import dev.colophon.delivery.outbox.Settlement;
import dev.colophon.delivery.outbox.Submission;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What every outbox must do. */
public abstract class OutboxContract {
  protected static final Instant NOW = Instant.parse("2026-01-05T10:00:00Z");

  /** The clauses that a store with no unique insert, or no delete, cannot keep. */
  protected enum Clause {
    /** {@code add} answers {@code DUPLICATE}. Without it, a duplicate must still not be claimed. */
    ANSWERS_DUPLICATE,
    /** Waiting messages can be dropped. */
    DROPS_WAITING
  }

  protected Outbox outbox;

  /** Returns the clauses that this store does not keep. Its documentation must name them. */
  protected Set<Clause> exemptions() {
    return Set.of();
  }

  private Outbox.Admission duplicate() {
    return exemptions().contains(Clause.ANSWERS_DUPLICATE) ? STORED : DUPLICATE;
  }

  /** Opens this test's store, which is empty the first time and the same after that. */
  protected abstract Outbox open();

  @BeforeEach
  final void openOutbox() {
    outbox = open();
  }

  @AfterEach
  final void closeOutbox() {
    outbox.close();
  }

  protected static Submission event(String id, String... queues) {
    return Submission.of(
        id,
        Stream.of(queues)
            .map(queue -> Message.builder(queue, "login", id, "0123456789").build())
            .toList());
  }

  protected final void add(String queue, String... ids) {
    outbox.add(Stream.of(ids).map(id -> event(id, queue)).toList(), NOW);
  }

  protected final List<Message> claim(String queue) {
    return outbox.claim(queue, 10_000, Long.MAX_VALUE);
  }

  protected static List<String> ids(List<Message> messages) {
    return messages.stream().map(Message::eventId).toList();
  }

  private void park(String queue, String reason, Instant when, String... ids) {
    add(queue, ids);
    outbox.settle(
        claim(queue).stream().map(each -> Settlement.parked(each, reason, "why")).toList(), when);
  }

  @Test
  final void givesBackEveryFieldOfAMessage() {
    Message given =
        Message.builder("ga4", "café", "id \0 🍰", "{\"a\":\"\\u0000 é 🍰\"}\0\n")
            .version(3)
            .group("g")
            .expiresAt(NOW.plusSeconds(9))
            .repeatable(true)
            .build();
    outbox.add(List.of(Submission.of("key", List.of(given))), NOW);

    Message found = claim("ga4").get(0);

    assertThat(found)
        .usingRecursiveComparison()
        .isEqualTo(given.toBuilder().stored(found.id(), NOW).build());
  }

  @Test
  final void storesAKeyOnceAlsoWithinOneCallAndAfterDelivery() {
    assertThat(outbox.add(List.of(event("a", "q"), event("a", "q"), event("b")), NOW))
        .containsExactly(STORED, duplicate(), STORED);
    List<Message> claimed = claim("q");
    assertThat(ids(claimed)).containsExactly("a");
    outbox.settle(claimed.stream().map(Settlement::delivered).toList(), NOW);

    assertThat(outbox.add(List.of(event("a", "q"), event("b")), NOW)).containsOnly(duplicate());
    assertThat(claim("q")).isEmpty();
    assertThat(outbox.backlog()).isEmpty();
  }

  @Test
  final void knowsAKeyThatCameWithNoMessage() {
    assumeFalse(exemptions().contains(Clause.ANSWERS_DUPLICATE));
    outbox.add(List.of(event("a")), NOW);

    assertThat(outbox.add(List.of(event("a", "q")), NOW)).containsExactly(DUPLICATE);
    assertThat(outbox.backlog()).isEmpty();
  }

  @Test
  final void holdsAMessageThatItHasJustGivenOut() {
    add("q", "a");

    assertThat(outbox.holds(claim("q").get(0))).isTrue();
  }

  @Test
  final void storesAKeyOnceAndGivesAMessageToOneCallerAmongMany() {
    List<Message> claimed =
        IntStream.range(0, 400)
            .parallel()
            .mapToObj(
                i -> {
                  add("q", "e" + i / 4);
                  return outbox.claim("q", 1, Long.MAX_VALUE);
                })
            .flatMap(List::stream)
            .toList();

    assertThat(ids(claimed)).hasSize(100).doesNotHaveDuplicates();
  }

  @Test
  final void keepsQueuesApartAlsoOneThatIsNoDestination() {
    outbox.add(List.of(event("a", "ga4", "meta"), event("b", "changes:prismic")), NOW);
    outbox.settle(List.of(Settlement.delivered(claim("ga4").get(0))), NOW);

    assertThat(outbox.backlog())
        .isEqualTo(Map.of("meta", Backlog.of(1, 0), "changes:prismic", Backlog.of(1, 0)));
    assertThat(ids(claim("changes:prismic"))).containsExactly("b");
  }

  @Test
  final void claimsTheOldestUpToACountOrASizeAndAtLeastOne() {
    add("q", "a", "b", "c", "d", "e", "f");

    assertThat(ids(outbox.claim("q", 2, 1000))).containsExactly("a", "b");
    assertThat(ids(outbox.claim("q", 9, 20))).containsExactly("c", "d");
    assertThat(ids(outbox.claim("q", 9, 1))).containsExactly("e");
    assertThat(outbox.backlog()).containsEntry("q", Backlog.of(6, 0));
  }

  @Test
  final void putsAFailedMessageBehindTheOthersAndAReleasedOneInItsPlace() {
    add("q", "a", "b", "c");
    List<Message> first = outbox.claim("q", 2, 1000);
    outbox.settle(
        List.of(Settlement.failed(first.get(0), "HTTP 503"), Settlement.released(first.get(1))),
        NOW);

    assertThat(claim("q"))
        .extracting(Message::eventId, Message::attempts, Message::detail)
        .containsExactly(tuple("b", 0, null), tuple("c", 0, null), tuple("a", 1, "HTTP 503"));
  }

  @Test
  final void givesOutAgainWhatWasClaimedWhenItWasClosed() {
    add("q", "a");
    assertThat(claim("q")).hasSize(1);
    outbox.close();
    outbox = open();

    assertThat(ids(claim("q"))).containsExactly("a");
    assertThat(outbox.add(List.of(event("a", "q")), NOW)).containsExactly(duplicate());
    assertThat(claim("q")).isEmpty();
  }

  @Test
  final void keepsAParkedMessageAsideUntilItIsRetried() {
    park("q", "refused", NOW.plusSeconds(5), "a");

    assertThat(claim("q")).isEmpty();
    assertThat(outbox.backlog()).containsEntry("q", Backlog.of(0, 1));
    assertThat(outbox.list(Selection.parked(), 9))
        .extracting(Message::reason, Message::detail, Message::parkedAt)
        .containsExactly(tuple("refused", "why", NOW.plusSeconds(5)));

    assertThat(outbox.retry(Selection.parked())).isEqualTo(1);
    assertThat(outbox.retry(Selection.waiting())).isZero();
    assertThat(claim("q"))
        .extracting(Message::eventId, Message::reason)
        .containsExactly(tuple("a", null));
  }

  @Test
  final void selectsByQueueReasonAndIdAndListsInPages() {
    park("ga4", "too_old", NOW, "a", "b");
    park("meta", "refused", NOW, "c");
    add("meta", "d");
    long first = outbox.list(Selection.parked(), 1).get(0).id();

    assertThat(ids(outbox.list(Selection.parked().after(first), 9))).containsExactly("b", "c");
    assertThat(ids(outbox.list(Selection.parked().in("meta"), 9))).containsExactly("c");
    assertThat(ids(outbox.list(Selection.waiting(), 9))).containsExactly("d");
    assertThat(outbox.drop(Selection.parked().withId(first))).isEqualTo(1);
    assertThat(outbox.drop(Selection.parked().withReason("refused"))).isEqualTo(1);
    assertThat(outbox.backlog())
        .isEqualTo(Map.of("ga4", Backlog.of(0, 1), "meta", Backlog.of(1, 0)));
  }

  @Test
  final void doesNotBringBackOrMistakeAMessageThatWasDroppedInFlight() {
    assumeFalse(exemptions().contains(Clause.DROPS_WAITING));
    add("q", "a");
    Message inFlight = claim("q").get(0);
    outbox.drop(Selection.waiting());
    add("q", "b");
    outbox.settle(List.of(Settlement.parked(inFlight, "refused", "why")), NOW);

    assertThat(outbox.backlog()).containsEntry("q", Backlog.of(1, 0));
  }

  @Test
  final void prunesOldKeysAndOldParkedMessagesButNoWaitingOne() {
    park(
        "q",
        "refused",
        NOW,
        IntStream.range(0, 2500).mapToObj(i -> "old" + i).toArray(String[]::new));
    park("q", "refused", NOW.plusSeconds(60), "recent");
    add("q", "waiting");
    outbox.add(List.of(event("new")), NOW.plusSeconds(60));

    assertThat(outbox.prune(NOW.plusSeconds(30), NOW.plusSeconds(30)))
        .isEqualTo(Map.of("q", 2500L));
    assertThat(outbox.backlog()).containsEntry("q", Backlog.of(1, 1));
    assertThat(outbox.add(List.of(event("old2499"), event("new")), NOW))
        .containsExactly(STORED, duplicate());
  }
}
