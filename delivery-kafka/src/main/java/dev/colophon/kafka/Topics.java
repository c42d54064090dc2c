package dev.colophon.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicExistsException;

/**
 * An outbox's topics, and what the cluster knows of them. Each queue has a topic, and a consumer
 * group of the same name. Time deletes nothing in them: only {@link #trim} does.
 */
final class Topics {
  private static final Pattern ESCAPE = Pattern.compile("\\.(\\p{XDigit}{2})");
  private static final String DAY = Long.toString(Duration.ofDays(1).toMillis());

  // The broker tells the time, so that a node's wrong clock cannot get its records refused.
  private static final Map<String, String> QUEUE =
      Map.of(
          "cleanup.policy", "delete",
          "retention.ms", "-1",
          "retention.bytes", "-1",
          "segment.ms", DAY,
          "message.timestamp.type", "LogAppendTime");
  private static final Map<String, String> PARKED =
      Map.of(
          "cleanup.policy", "compact",
          "max.compaction.lag.ms", DAY,
          "message.timestamp.type", "LogAppendTime");

  /** A partition's records, and which of them are settled. */
  record Log(TopicPartition partition, Progress progress, long end) {}

  private final KafkaUrl url;
  private final Admin admin;
  private final String queuePrefix;
  private final Set<String> existing = ConcurrentHashMap.newKeySet();

  Topics(KafkaUrl url, Admin admin) {
    this.url = url;
    this.admin = admin;
    queuePrefix = url.prefix() + ".queue.";
  }

  /** Returns the topic of the parked messages, which is made if need be. */
  String parked() {
    return ensure(url.prefix() + ".parked", 1, PARKED);
  }

  /** Returns a queue's topic, which is made if need be. {@code :} is written {@code .3a}. */
  String of(String queue) {
    StringBuilder topic = new StringBuilder(queuePrefix);
    for (byte each : queue.getBytes(UTF_8)) {
      boolean legal = each > 0 && (Character.isLetterOrDigit(each) || each == '-' || each == '_');
      topic.append(legal ? Character.toString(each) : "." + HexFormat.of().toHexDigits(each));
    }
    return ensure(topic.toString(), url.partitions(), QUEUE);
  }

  private String queue(String topic) {
    String name = topic.substring(queuePrefix.length());
    return URLDecoder.decode(ESCAPE.matcher(name).replaceAll("%$1"), UTF_8);
  }

  /** It looks first, so that topics which an operator made need no right to make topics. */
  private String ensure(String topic, int partitions, Map<String, String> configs) {
    if (!existing.contains(topic) && !names().contains(topic)) {
      NewTopic wanted =
          new NewTopic(topic, Optional.of(partitions), Optional.ofNullable(url.replicas()));
      try {
        Calls.await(admin.createTopics(List.of(wanted.configs(configs))).all());
      } catch (TopicExistsException byAnotherNode) {
        // All is well.
      }
    }
    existing.add(topic);
    return topic;
  }

  private Set<String> names() {
    return Calls.await(admin.listTopics().names());
  }

  /** Returns the partitions of every queue. */
  Map<String, List<Log>> logs() {
    Map<String, List<Log>> logs = new TreeMap<>();
    List<String> topics = names().stream().filter(name -> name.startsWith(queuePrefix)).toList();
    Calls.await(admin.describeTopics(topics).allTopicNames())
        .forEach((topic, about) -> logs.put(queue(topic), logs(topic, about.partitions().size())));
    return logs;
  }

  private List<Log> logs(String topic, int count) {
    List<TopicPartition> partitions =
        IntStream.range(0, count).mapToObj(i -> new TopicPartition(topic, i)).toList();
    Map<TopicPartition, OffsetAndMetadata> commits =
        Calls.await(admin.listConsumerGroupOffsets(topic).partitionsToOffsetAndMetadata());
    Map<TopicPartition, Long> starts = offsets(partitions, OffsetSpec.earliest());
    Map<TopicPartition, Long> ends = offsets(partitions, OffsetSpec.latest());
    List<Log> logs = new ArrayList<>();
    for (TopicPartition partition : partitions) {
      Progress progress = Progress.of(commits.get(partition));
      progress.settle(0, starts.getOrDefault(partition, 0L));
      logs.add(new Log(partition, progress, ends.getOrDefault(partition, 0L)));
    }
    return logs;
  }

  /** Deletes the settled records that are outside the window, or older than a time. */
  void trim(Instant before) {
    List<Log> logs = logs().values().stream().flatMap(List::stream).toList();
    Map<TopicPartition, Long> firstYoung =
        offsets(
            logs.stream().map(Log::partition).toList(),
            OffsetSpec.forTimestamp(Math.max(0, before.toEpochMilli())));
    Map<TopicPartition, RecordsToDelete> cuts = new HashMap<>();
    for (Log log : logs) {
      long settled = log.progress().firstWaiting();
      long young = firstYoung.getOrDefault(log.partition(), -1L);
      long cut = young < 0 ? settled : Math.min(settled, Math.max(young, settled - url.window()));
      cuts.put(log.partition(), RecordsToDelete.beforeOffset(cut));
    }
    Calls.await(admin.deleteRecords(cuts).all());
  }

  private Map<TopicPartition, Long> offsets(List<TopicPartition> partitions, OffsetSpec which) {
    Map<TopicPartition, OffsetSpec> asked = new HashMap<>();
    partitions.forEach(each -> asked.put(each, which));
    Map<TopicPartition, Long> offsets = new HashMap<>();
    Calls.await(admin.listOffsets(asked).all())
        .forEach((partition, found) -> offsets.put(partition, found.offset()));
    return offsets;
  }
}
