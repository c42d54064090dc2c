package dev.colophon.kafka;

import static java.util.Objects.requireNonNull;

import dev.colophon.delivery.outbox.Backlog;
import dev.colophon.delivery.outbox.Message;
import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.delivery.outbox.OutboxException;
import dev.colophon.delivery.outbox.Selection;
import dev.colophon.delivery.outbox.Settlement;
import dev.colophon.delivery.outbox.Submission;
import dev.colophon.internal.Threads;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The outbox on Kafka. A record's key is its event's, so that a duplicate falls in the same
 * partition, whose {@link Partition reader} leaves it out.
 */
final class KafkaOutbox implements Outbox {
  private static final Logger LOG = LoggerFactory.getLogger(Outbox.class);
  private static final int PAGE = 500;
  private static final long MILLIS_BETWEEN_POLLS = 200;

  private final KafkaUrl url;
  private final Deque<Runnable> closers;
  private final Topics topics;
  private final KafkaProducer<String, String> producer;
  private final Scanner scanner;
  private final Parked parked;
  private final Map<String, Member> members = new ConcurrentHashMap<>();
  private final ScheduledExecutorService timer = Threads.timer("kafka");

  private KafkaOutbox(KafkaUrl url, Deque<Runnable> closers) {
    this.url = url;
    this.closers = closers;
    Admin admin = url.admin();
    closers.push(() -> admin.close(Duration.ZERO));
    topics = new Topics(url, admin);
    scanner = new Scanner(url);
    closers.push(scanner::close);
    parked = new Parked(topics.parked(), scanner);
    KafkaProducer<String, String> opened = url.producer();
    closers.push(() -> opened.close(Duration.ZERO));
    producer = opened;
  }

  static Outbox open(KafkaUrl url) {
    Deque<Runnable> closers = new ConcurrentLinkedDeque<>();
    try {
      return Calls.attempt("be opened", () -> new KafkaOutbox(url, closers));
    } catch (RuntimeException fault) {
      closeAll(closers);
      throw fault;
    }
  }

  @Override
  public boolean isDurable() {
    return true;
  }

  /** After a fault some records may be stored. A second try then makes duplicates, no more. */
  @Override
  public List<Admission> add(List<Submission> submissions, Instant now) {
    return Calls.attempt(
        "store",
        () -> {
          write(
              submissions.stream()
                  .filter(KafkaOutbox::fits)
                  .flatMap(each -> records(each, now).stream()));
          return submissions.stream()
              .map(each -> fits(each) ? Admission.STORED : Admission.FULL)
              .toList();
        });
  }

  private static boolean fits(Submission submission) {
    return submission.messages().stream().allMatch(Records::fits);
  }

  private List<ProducerRecord<String, String>> records(Submission submission, Instant now) {
    return submission.messages().stream()
        .map(message -> message.toBuilder().stored(0, now).build())
        .map(message -> Records.write(topics.of(message.queue()), submission.key(), message))
        .toList();
  }

  /** With no broker each call would block in turn, so the first that fails ends it. */
  private void write(Stream<ProducerRecord<String, String>> records) {
    List<Future<RecordMetadata>> answers = new ArrayList<>();
    for (ProducerRecord<String, String> record : records.toList()) {
      Future<RecordMetadata> answer = producer.send(record);
      answers.add(answer);
      if (answer.isDone()) {
        Calls.await(answer);
      }
    }
    answers.forEach(Calls::await);
  }

  @Override
  public List<Message> claim(String queue, int maxCount, long maxBytes) {
    return Calls.attempt(
        "be read", () -> members.computeIfAbsent(queue, this::join).claim(maxCount, maxBytes));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It ends with the timer.
  private Member join(String queue) {
    if (timer.isShutdown()) {
      throw new OutboxException("the outbox is closed");
    }
    Member member = new Member(queue, topics.of(queue), url);
    closers.push(member::close);
    timer.scheduleWithFixedDelay(
        () -> quietly(member::stayInGroup),
        MILLIS_BETWEEN_POLLS,
        MILLIS_BETWEEN_POLLS,
        TimeUnit.MILLISECONDS);
    return member;
  }

  @Override
  public boolean holds(Message claimed) {
    Member member = members.get(claimed.queue());
    return member != null && member.maySend(claimed);
  }

  private Member member(Message claimed) {
    return requireNonNull(members.get(claimed.queue()));
  }

  /** What is parked is written first, so that an offset never passes a message that is nowhere. */
  @Override
  public void settle(List<Settlement> settlements, Instant now) {
    Calls.attempt(
        "record a delivery",
        () -> {
          write(
              settlements.stream()
                  .filter(
                      each ->
                          each.kind() == Settlement.Kind.PARKED
                              && member(each.message()).isClaimed(each.message()))
                  .map(each -> parked.park(each, now)));
          settlements.stream()
              .collect(Collectors.groupingBy(each -> member(each.message())))
              .forEach(Member::settle);
          return settlements;
        });
  }

  @Override
  public Map<String, Backlog> backlog() {
    Map<String, List<Topics.Log>> logs = Calls.attempt("be read", topics::logs);
    Map<String, Long> parkedCounts = Calls.attempt("be read", parked::countByQueue);
    Map<String, Backlog> backlog = new TreeMap<>();
    logs.forEach(
        (queue, partitions) ->
            backlog.put(
                queue,
                Backlog.of(
                    partitions.stream()
                        .mapToLong(log -> log.progress().countWaitingBefore(log.end()))
                        .sum(),
                    parkedCounts.getOrDefault(queue, 0L))));
    backlog.values().removeIf(Backlog.of(0, 0)::equals);
    return backlog;
  }

  @Override
  public List<Message> list(Selection selection, int limit) {
    return Calls.attempt(
        "be read",
        () ->
            selection.isParked()
                ? parked.list(selection, parked.lastId(), limit).stream()
                    .map(Parked.Entry::message)
                    .toList()
                : Waiting.list(selection, limit, topics, scanner));
  }

  @Override
  public long retry(Selection selection) {
    return selection.isParked()
        ? takeOut(selection, page -> write(page.stream().map(this::requeued)))
        : 0;
  }

  /** The key is new, or it would be a duplicate; but two operators who retry it make the same. */
  private ProducerRecord<String, String> requeued(Parked.Entry entry) {
    Message fresh = entry.message().toBuilder().parked(null, null).detail(null).attempts(0).build();
    return Records.write(topics.of(fresh.queue()), entry.key(), fresh);
  }

  @Override
  public long drop(Selection selection) {
    if (!selection.isParked()) {
      throw new OutboxException("an outbox on Kafka can drop parked events, but no waiting ones");
    }
    return takeOut(selection, page -> {});
  }

  /** Takes out parked messages, each page after {@code before} has seen it. */
  private long takeOut(Selection selection, Consumer<List<Parked.Entry>> before) {
    return Calls.attempt(
        "be changed",
        () -> {
          // What is parked from now on, as a retried message may be again, is not meant.
          long lastId = parked.lastId();
          long count = 0;
          List<Parked.Entry> page = parked.list(selection, lastId, PAGE);
          while (!page.isEmpty()) {
            before.accept(page);
            write(page.stream().map(entry -> parked.tombstone(entry.key())));
            count += page.size();
            page =
                parked.list(
                    selection.after(page.get(page.size() - 1).message().id()), lastId, PAGE);
          }
          return count;
        });
  }

  @Override
  public Map<String, Long> prune(Instant keysBefore, Instant parkedBefore) {
    return Calls.attempt(
        "be pruned",
        () -> {
          topics.trim(keysBefore);
          Map<String, String> expired = parked.parkedBefore(parkedBefore);
          write(expired.keySet().stream().map(parked::tombstone));
          return expired.values().stream()
              .collect(Collectors.groupingBy(queue -> queue, Collectors.counting()));
        });
  }

  @Override
  public void close() {
    timer.shutdown();
    closeAll(closers);
  }

  private static void closeAll(Deque<Runnable> closers) {
    for (Runnable closer = closers.poll(); closer != null; closer = closers.poll()) {
      quietly(closer);
    }
  }

  /** For work whose fault the senders meet too, or that no one can mend. */
  private static void quietly(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException fault) {
      LOG.debug("Kafka's client threw {}", fault.getClass().getName());
    }
  }
}
