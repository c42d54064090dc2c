package dev.colophon.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colophon.delivery.destination.Destination;
import dev.colophon.delivery.outbox.Message;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Messages of one group that go in one request, with their payloads in today's form. */
record Batch(List<Batch.Part> parts) {
  record Part(Message message, String payload) {}

  /** Packs parts into as few batches as the destination's limits allow, the oldest first. */
  static Deque<Batch> pack(List<Part> parts, Destination destination) {
    Deque<Batch> batches = new ArrayDeque<>();
    Map<String, Batch> open = new HashMap<>();
    Map<String, Long> openBytes = new HashMap<>();
    for (Part part : parts) {
      String group = part.message().group();
      long size = part.payload().getBytes(UTF_8).length;
      Batch batch = open.get(group);
      long bytes = openBytes.merge(group, size, Long::sum);
      if (batch == null
          || batch.size() >= destination.maxBatchSize()
          || bytes > destination.maxBatchBytes()) {
        batch = new Batch(new ArrayList<>());
        batches.add(batch);
        open.put(group, batch);
        openBytes.put(group, size);
      }
      batch.parts().add(part);
    }
    return batches;
  }

  int size() {
    return parts.size();
  }

  List<Message> messages() {
    return parts.stream().map(Part::message).toList();
  }

  List<String> payloads() {
    return parts.stream().map(Part::payload).toList();
  }

  /** Puts this batch at the front of a queue as two, of which the first has {@code size} parts. */
  void splitOnto(Deque<Batch> queue, int size) {
    if (size < size()) {
      queue.addFirst(new Batch(parts.subList(size, size())));
    }
    queue.addFirst(new Batch(parts.subList(0, size)));
  }
}
