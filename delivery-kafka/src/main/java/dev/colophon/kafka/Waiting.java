package dev.colophon.kafka;

import dev.colophon.delivery.outbox.Message;
import dev.colophon.delivery.outbox.Selection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The first of the waiting messages that a selection means, gathered from many partitions. */
final class Waiting {
  private final Selection selection;
  private final int limit;
  private final NavigableMap<Long, Message> first = new TreeMap<>();

  private Waiting(Selection selection, int limit) {
    this.selection = selection;
    this.limit = limit;
  }

  static List<Message> list(Selection selection, int limit, Topics topics, Scanner scanner) {
    Waiting waiting = new Waiting(selection, limit);
    topics
        .logs()
        .forEach(
            (queue, logs) -> {
              if (selection.queue() == null || queue.equals(selection.queue())) {
                logs.forEach(log -> waiting.collect(queue, log, scanner));
              }
            });
    return List.copyOf(waiting.first.values());
  }

  /** Adds a partition's waiting messages, and keeps those with the least ids. */
  private void collect(String queue, Topics.Log log, Scanner scanner) {
    scanner.scan(
        log.partition(),
        Math.max(log.progress().firstWaiting(), Records.offset(selection.firstId())),
        record -> {
          long id = Records.id(queue, record.partition(), record.offset());
          Message message = Records.read(record, queue, id);
          if (!log.progress().isSettled(record.offset()) && selection.matches(message)) {
            first.put(id, message);
          }
          boolean isPastTheLimit = first.size() > limit && first.pollLastEntry().getKey() == id;
          return !isPastTheLimit && id < selection.lastId();
        });
  }
}
