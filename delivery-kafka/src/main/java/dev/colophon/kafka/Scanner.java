package dev.colophon.kafka;

import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;

/** Reads partitions outside any group, for listings and for the parked messages. */
final class Scanner {
  private static final Duration POLL = Duration.ofMillis(50);

  private final KafkaConsumer<String, String> consumer;

  Scanner(KafkaUrl url) {
    consumer = url.consumer(null);
  }

  /** Shows records to the visitor, up to the partition's present end or until it answers false. */
  synchronized void scan(
      TopicPartition partition, long from, Predicate<ConsumerRecord<String, String>> visitor) {
    consumer.assign(List.of(partition));
    long end = consumer.endOffsets(List.of(partition)).getOrDefault(partition, 0L);
    consumer.seek(partition, Math.min(from, end));
    long heardAt = System.nanoTime();
    while (consumer.position(partition) < end) {
      for (ConsumerRecord<String, String> record : consumer.poll(POLL)) {
        heardAt = System.nanoTime();
        if (!visitor.test(record)) {
          return;
        }
      }
      if (System.nanoTime() - heardAt > KafkaUrl.TIMEOUT.toNanos()) {
        throw new KafkaException("nothing came from " + partition);
      }
    }
  }

  synchronized void close() {
    consumer.close();
  }
}
