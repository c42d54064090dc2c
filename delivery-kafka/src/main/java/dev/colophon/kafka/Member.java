package dev.colophon.kafka;

import static java.util.Objects.requireNonNull;

import dev.colophon.delivery.outbox.Message;
import dev.colophon.delivery.outbox.Settlement;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RebalanceInProgressException;

/** This node in the consumer group of one queue. Threads take turns on its consumer. */
final class Member {
  private static final Duration POLL = Duration.ofMillis(20);

  // A rebalance waits for claims to be settled, so a sender is asked to finish after the first of
  // these. The second is for one that is stuck, and comes before the group gives up on us.
  private static final Duration TIME_TO_SEND = Duration.ofSeconds(10);
  private static final Duration LONGEST_WITHOUT_POLL = Duration.ofMinutes(4);

  private final String queue;
  private final String topic;
  private final int window;
  private final KafkaConsumer<String, String> consumer;
  private final Map<TopicPartition, Partition> partitions = new HashMap<>();
  private final Buffer buffer = new Buffer();
  private boolean joined;
  private long polledAt;

  Member(String queue, String topic, KafkaUrl url) {
    this.queue = queue;
    this.topic = topic;
    window = url.window();
    consumer = url.consumer(topic);
    consumer.subscribe(List.of(topic), new Rebalances());
  }

  /** Reads up to the end of its partitions, as far as there is room, and takes from that. */
  synchronized List<Message> claim(int maxCount, long maxBytes) {
    long end = System.nanoTime() + KafkaUrl.TIMEOUT.toNanos();
    poll(Duration.ZERO);
    while (!joined && System.nanoTime() - end < 0) {
      poll(POLL);
    }
    if (buffer.hasRoom()) {
      Map<TopicPartition, Long> ends = consumer.endOffsets(partitions.keySet());
      while (buffer.hasRoom() && isBehind(ends) && System.nanoTime() - end < 0) {
        poll(POLL);
      }
    }
    commit();
    return buffer.claim(
        maxCount, maxBytes, partitions.values().stream().anyMatch(Partition::isFragmented));
  }

  private boolean isBehind(Map<TopicPartition, Long> ends) {
    return partitions.keySet().stream()
        .anyMatch(each -> consumer.position(each) < ends.getOrDefault(each, 0L));
  }

  synchronized boolean maySend(Message message) {
    return isClaimed(message) && System.nanoTime() - polledAt < TIME_TO_SEND.toNanos();
  }

  synchronized boolean isClaimed(Message message) {
    return buffer.isClaimed(message.id());
  }

  /** What is parked must be in its topic by now. After a fault, this can be called again. */
  synchronized void settle(List<Settlement> settlements) {
    for (Settlement settlement : settlements) {
      Message message = buffer.remove(settlement.message().id());
      if (message == null) {
        continue;
      }
      switch (settlement.kind()) {
        case RELEASED -> buffer.add(message);
        case FAILED ->
            buffer.add(
                message.toBuilder()
                    .attempts(message.attempts() + 1)
                    .detail(settlement.detail())
                    .build());
        case DELIVERED, PARKED ->
            requireNonNull(
                    partitions.get(new TopicPartition(topic, Records.partition(message.id()))))
                .settle(Records.offset(message.id()));
      }
    }
    commit();
  }

  /** Takes part in rebalances while the sender rests, as it does when its destination is down. */
  synchronized void stayInGroup() {
    if (!buffer.hasClaims() || System.nanoTime() - polledAt > LONGEST_WITHOUT_POLL.toNanos()) {
      poll(Duration.ZERO);
    }
  }

  private void poll(Duration wait) {
    polledAt = System.nanoTime();
    if (buffer.hasRoom()) {
      consumer.resume(partitions.keySet());
    } else {
      consumer.pause(partitions.keySet());
    }
    ConsumerRecords<String, String> records = consumer.poll(wait);
    records.partitions().forEach(name -> take(name, records.records(name)));
    if (partitions.isEmpty() && !consumer.assignment().isEmpty()) {
      adopt(consumer.assignment());
    }
  }

  private void take(TopicPartition name, List<ConsumerRecord<String, String>> records) {
    Partition partition = requireNonNull(partitions.get(name));
    for (ConsumerRecord<String, String> record : records) {
      if (record.offset() < partition.next()) {
        buffer.forget(name.partition());
        begin(name, partition.startOver());
        return;
      }
      if (partition.admit(record.offset(), record.key())) {
        buffer.add(
            Records.read(record, queue, Records.id(queue, name.partition(), record.offset())));
      }
    }
  }

  private void adopt(Set<TopicPartition> assigned) {
    Map<TopicPartition, OffsetAndMetadata> commits = consumer.committed(assigned);
    consumer
        .endOffsets(assigned)
        .forEach((name, end) -> begin(name, new Partition(commits.get(name), end, window)));
  }

  private void begin(TopicPartition name, Partition partition) {
    consumer.seek(name, partition.next());
    partitions.put(name, partition);
  }

  private void commit() {
    Map<TopicPartition, OffsetAndMetadata> news = new HashMap<>();
    partitions.forEach((name, partition) -> news.compute(name, (key, none) -> partition.news()));
    try {
      if (!news.isEmpty()) {
        consumer.commitSync(news);
        news.forEach((name, commit) -> requireNonNull(partitions.get(name)).committed(commit));
      }
    } catch (CommitFailedException | RebalanceInProgressException groupHasMovedOn) {
      buffer.endClaims();
    }
  }

  @SuppressWarnings("deprecation") // Its successor is not in the client that Spring Boot 3 brings.
  synchronized void close() {
    consumer.close(KafkaUrl.TIMEOUT);
  }

  /** Each settlement is committed at once, so all can be forgotten, and read again by its owner. */
  private final class Rebalances implements ConsumerRebalanceListener {
    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> revoked) {
      joined = false;
      partitions.clear();
      buffer.clear();
    }

    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> assigned) {
      joined = true;
      // Until they are adopted, which can fail and be tried again.
      consumer.pause(assigned);
    }
  }
}
