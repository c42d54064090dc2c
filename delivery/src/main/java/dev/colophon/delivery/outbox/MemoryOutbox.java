package dev.colophon.delivery.outbox;

import static java.util.Objects.requireNonNull;

import dev.colophon.internal.Checks;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** The outbox in the heap. When it is full it refuses what is new, and gives up nothing. */
final class MemoryOutbox implements Outbox {
  private static final int BYTES_FOR_EACH_KEY = 512;
  private static final int BYTES_AROUND_A_PAYLOAD = 400;
  private static final Comparator<Message> NEXT_TO_SEND =
      Comparator.comparingInt(Message::attempts).thenComparingLong(Message::id);

  private final long maxBytes;
  private final Map<String, Instant> keys = new LinkedHashMap<>();
  private final NavigableMap<Long, Message> messages = new TreeMap<>();
  private final Map<String, NavigableSet<Message>> unclaimed = new HashMap<>();
  private long bytes;
  private long lastId;

  MemoryOutbox(long maxBytes) {
    Checks.require(maxBytes >= 1024, "an outbox in memory needs at least 1,024 bytes");
    this.maxBytes = maxBytes;
  }

  @Override
  public boolean isDurable() {
    return false;
  }

  @Override
  public synchronized List<Admission> add(List<Submission> submissions, Instant now) {
    List<Admission> admissions = new ArrayList<>(submissions.size());
    for (Submission submission : submissions) {
      admissions.add(add(submission, now));
    }
    return admissions;
  }

  private Admission add(Submission submission, Instant now) {
    if (keys.containsKey(submission.key())) {
      return Admission.DUPLICATE;
    }
    if (bytes + submission.messages().stream().mapToLong(MemoryOutbox::size).sum() > maxBytes) {
      return Admission.FULL;
    }
    keys.put(submission.key(), now);
    if (keys.size() > maxBytes / BYTES_FOR_EACH_KEY) {
      keys.remove(keys.keySet().iterator().next());
    }
    for (Message message : submission.messages()) {
      put(message.toBuilder().stored(++lastId, now).build());
    }
    return Admission.STORED;
  }

  @Override
  public synchronized List<Message> claim(String queue, int maxCount, long maxBytes) {
    NavigableSet<Message> waiting = unclaimed(queue);
    List<Message> claimed = new ArrayList<>();
    long size = 0;
    while (!waiting.isEmpty() && claimed.size() < maxCount && size < maxBytes) {
      Message next = requireNonNull(waiting.pollFirst());
      claimed.add(next);
      size += next.payload().length();
    }
    return claimed;
  }

  @Override
  public synchronized void settle(List<Settlement> settlements, Instant now) {
    for (Settlement settlement : settlements) {
      Message message = messages.get(settlement.message().id());
      if (message == null) {
        continue;
      }
      remove(message);
      Message.Builder next = message.toBuilder().detail(settlement.detail());
      switch (settlement.kind()) {
        case DELIVERED -> {}
        case RELEASED -> put(message);
        case FAILED -> put(next.attempts(message.attempts() + 1).build());
        case PARKED -> put(next.parked(now, settlement.reason()).build());
      }
    }
  }

  @Override
  public synchronized Map<String, Backlog> backlog() {
    Map<String, long[]> counts = new HashMap<>();
    for (Message message : messages.values()) {
      int column = message.parkedAt() == null ? 0 : 1;
      counts.computeIfAbsent(message.queue(), unused -> new long[2])[column]++;
    }
    Map<String, Backlog> backlog = new TreeMap<>();
    counts.forEach((queue, count) -> backlog.put(queue, Backlog.of(count[0], count[1])));
    return backlog;
  }

  @Override
  public synchronized List<Message> list(Selection selection, int limit) {
    return messages.tailMap(selection.firstId()).values().stream()
        .filter(selection::matches)
        .limit(limit)
        .toList();
  }

  @Override
  public synchronized long retry(Selection selection) {
    List<Message> parked = selection.isParked() ? list(selection, Integer.MAX_VALUE) : List.of();
    for (Message message : parked) {
      remove(message);
      put(message.toBuilder().parked(null, null).detail(null).attempts(0).build());
    }
    return parked.size();
  }

  @Override
  public synchronized long drop(Selection selection) {
    List<Message> selected = list(selection, Integer.MAX_VALUE);
    selected.forEach(this::remove);
    return selected.size();
  }

  @Override
  public synchronized Map<String, Long> prune(Instant keysBefore, Instant parkedBefore) {
    keys.values().removeIf(keysBefore::isAfter);
    Map<String, Long> expired = new TreeMap<>();
    for (Message message : list(Selection.parked(), Integer.MAX_VALUE)) {
      if (parkedBefore.isAfter(requireNonNull(message.parkedAt()))) {
        remove(message);
        expired.merge(message.queue(), 1L, Long::sum);
      }
    }
    return expired;
  }

  @Override
  public synchronized void close() {
    list(Selection.waiting(), Integer.MAX_VALUE)
        .forEach(message -> unclaimed(message.queue()).add(message));
  }

  private void put(Message message) {
    messages.put(message.id(), message);
    bytes += size(message);
    if (message.parkedAt() == null) {
      unclaimed(message.queue()).add(message);
    }
  }

  private void remove(Message message) {
    messages.remove(message.id());
    bytes -= size(message);
    unclaimed(message.queue()).remove(message);
  }

  private NavigableSet<Message> unclaimed(String queue) {
    return unclaimed.computeIfAbsent(queue, unused -> new TreeSet<>(NEXT_TO_SEND));
  }

  /** A string takes up to two bytes for each char. */
  private static long size(Message message) {
    return BYTES_AROUND_A_PAYLOAD + 2L * (message.payload().length() + message.eventId().length());
  }
}
