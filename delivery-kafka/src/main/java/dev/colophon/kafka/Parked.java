package dev.colophon.kafka;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.delivery.outbox.Message;
import dev.colophon.delivery.outbox.Selection;
import dev.colophon.delivery.outbox.Settlement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;

/**
 * The parked messages, in a compacted topic of one partition. A message's id there is its offset
 * plus one, and a tombstone takes it out. Only an index is kept in the heap.
 */
final class Parked {
  /** A parked message, and the key of its record. */
  record Entry(String key, Message message) {}

  private record Summary(long offset, String queue, long parkedAt) {}

  private final TopicPartition partition;
  private final Scanner scanner;
  private final Map<String, Summary> index = new HashMap<>();
  private long next;

  Parked(String topic, Scanner scanner) {
    partition = new TopicPartition(topic, 0);
    this.scanner = scanner;
  }

  /** The key is the message's place in its queue, so parking it twice parks it once. */
  ProducerRecord<String, String> park(Settlement settlement, Instant now) {
    Message message = settlement.message();
    return Records.write(
        partition.topic(),
        message.queue() + "/" + message.id(),
        message.toBuilder().parked(now, settlement.reason()).detail(settlement.detail()).build());
  }

  ProducerRecord<String, String> tombstone(String key) {
    return new ProducerRecord<>(partition.topic(), key, null);
  }

  synchronized Map<String, Long> countByQueue() {
    catchUp();
    return index.values().stream()
        .collect(Collectors.groupingBy(Summary::queue, Collectors.counting()));
  }

  /** Returns the key and the queue of each message that was parked before a time. */
  synchronized Map<String, String> parkedBefore(Instant time) {
    catchUp();
    return index.entrySet().stream()
        .filter(each -> each.getValue().parkedAt() < time.toEpochMilli())
        .collect(Collectors.toMap(Map.Entry::getKey, each -> each.getValue().queue()));
  }

  /** Reads to the topic's end, and returns the greatest id so far. */
  synchronized long lastId() {
    catchUp();
    return next;
  }

  synchronized List<Entry> list(Selection selection, long lastId, int limit) {
    List<Entry> entries = new ArrayList<>();
    scanner.scan(
        partition,
        Math.max(0, selection.firstId() - 1),
        record -> {
          Summary current = index.get(record.key());
          if (current != null && current.offset() == record.offset() && entries.size() < limit) {
            Message message = read(record);
            if (message.id() <= lastId && selection.matches(message)) {
              entries.add(new Entry(record.key(), message));
            }
          }
          return entries.size() < limit && record.offset() < Math.min(lastId, selection.lastId());
        });
    return entries;
  }

  private void catchUp() {
    scanner.scan(
        partition,
        next,
        record -> {
          Message message = read(record);
          Instant parkedAt = message.parkedAt();
          if (parkedAt == null) {
            index.remove(record.key());
          } else {
            index.put(
                record.key(),
                new Summary(record.offset(), message.queue().intern(), parkedAt.toEpochMilli()));
          }
          next = record.offset() + 1;
          return true;
        });
  }

  private static Message read(ConsumerRecord<String, String> record) {
    return Records.read(
        record, requireNonNullElse(Records.text(record, "queue"), ""), record.offset() + 1);
  }
}
