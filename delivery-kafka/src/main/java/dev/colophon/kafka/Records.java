package dev.colophon.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.delivery.outbox.Message;
import dev.colophon.internal.Text;
import java.time.Instant;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of a message: its payload is the record's value, and the rest are headers. A
 * later form may add headers, and must keep the meaning of these.
 */
final class Records {
  private static final int PARTITION_BITS = 10;
  private static final int QUEUE_BITS = 12;

  static final int MOST_PARTITIONS = 1 << PARTITION_BITS;

  // A broker takes 1 MB by default. The rest is room for the headers that parking adds.
  private static final int MOST_BYTES = 900_000;
  private static final int LONGEST_DETAIL = 2000;

  private Records() {}

  static boolean fits(Message message) {
    return Stream.of(message.payload(), message.eventName(), message.eventId(), message.group())
            .mapToLong(text -> text.getBytes(UTF_8).length)
            .sum()
        <= MOST_BYTES;
  }

  /** Returns a waiting message's id. The queue's hash keeps a listing of all queues in order. */
  static long id(String queue, int partition, long offset) {
    long hash = Math.floorMod(queue.hashCode(), 1 << QUEUE_BITS);
    return ((((offset + 1) << QUEUE_BITS) | hash) << PARTITION_BITS) | partition;
  }

  static int partition(long id) {
    return (int) (id % MOST_PARTITIONS);
  }

  static long offset(long id) {
    return (id >> (QUEUE_BITS + PARTITION_BITS)) - 1;
  }

  static ProducerRecord<String, String> write(String topic, String key, Message message) {
    ProducerRecord<String, String> record = new ProducerRecord<>(topic, key, message.payload());
    BiConsumer<String, @Nullable Object> header =
        (name, value) -> {
          if (value != null) {
            Object plain = value instanceof Instant time ? time.toEpochMilli() : value;
            record.headers().add(name, plain.toString().getBytes(UTF_8));
          }
        };
    header.accept("queue", message.queue());
    header.accept("event", message.eventName());
    header.accept("event-id", message.eventId());
    header.accept("version", message.version());
    header.accept("group", message.group());
    header.accept("expires-at", message.expiresAt());
    header.accept("repeatable", message.isRepeatable());
    header.accept("stored-at", message.storedAt());
    header.accept("attempts", message.attempts());
    header.accept("parked-at", message.parkedAt());
    header.accept("reason", message.reason());
    String detail = message.detail();
    header.accept("detail", detail == null ? null : Text.cut(detail, LONGEST_DETAIL));
    return record;
  }

  /** A record that is not ours gets a version that no destination reads, and so is parked. */
  static Message read(ConsumerRecord<String, String> record, String queue, long id) {
    return Message.builder(
            queue,
            requireNonNullElse(text(record, "event"), ""),
            requireNonNullElse(text(record, "event-id"), ""),
            requireNonNullElse(record.value(), ""))
        .version(requireNonNullElse(number(record, "version"), (long) Integer.MAX_VALUE).intValue())
        .group(requireNonNullElse(text(record, "group"), ""))
        .expiresAt(time(record, "expires-at"))
        .repeatable("true".equals(text(record, "repeatable")))
        .stored(id, requireNonNullElse(time(record, "stored-at"), Instant.EPOCH))
        .attempts(requireNonNullElse(number(record, "attempts"), 0L).intValue())
        .parked(time(record, "parked-at"), text(record, "reason"))
        .detail(text(record, "detail"))
        .build();
  }

  static @Nullable String text(ConsumerRecord<?, ?> record, String name) {
    Header header = record.headers().lastHeader(name);
    return header == null || header.value() == null ? null : new String(header.value(), UTF_8);
  }

  private static @Nullable Instant time(ConsumerRecord<?, ?> record, String name) {
    Long millis = number(record, name);
    return millis == null ? null : Instant.ofEpochMilli(millis);
  }

  private static @Nullable Long number(ConsumerRecord<?, ?> record, String name) {
    String text = text(record, name);
    try {
      return text == null ? null : Long.valueOf(text);
    } catch (NumberFormatException notOurs) {
      return null;
    }
  }
}
