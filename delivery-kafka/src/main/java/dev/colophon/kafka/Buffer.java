package dev.colophon.kafka;

import dev.colophon.delivery.outbox.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The messages that a member has read, and not yet settled. */
final class Buffer {
  private static final int MOST_MESSAGES = 5000;
  private static final long MOST_CHARS = 8L << 20;

  private static final Comparator<Message> OLDEST_FIRST =
      Comparator.comparing(Message::storedAt).thenComparingLong(Message::id);

  private final Set<Message> unclaimed =
      new TreeSet<>(Comparator.comparingInt(Message::attempts).thenComparing(OLDEST_FIRST));
  private final Map<Long, Message> claimed = new HashMap<>();
  private long chars;

  boolean hasRoom() {
    return unclaimed.size() + claimed.size() < MOST_MESSAGES && chars < MOST_CHARS;
  }

  boolean hasClaims() {
    return !claimed.isEmpty();
  }

  boolean isClaimed(long id) {
    return claimed.containsKey(id);
  }

  void add(Message message) {
    unclaimed.add(message);
    chars += message.payload().length();
  }

  /** With {@code inOrder}, those that failed are not put behind the others. */
  List<Message> claim(int maxCount, long maxBytes, boolean inOrder) {
    Iterator<Message> candidates =
        inOrder ? unclaimed.stream().sorted(OLDEST_FIRST).iterator() : unclaimed.iterator();
    List<Message> taken = new ArrayList<>();
    long size = 0;
    while (candidates.hasNext() && taken.size() < maxCount && size < maxBytes) {
      Message next = candidates.next();
      claimed.put(next.id(), next);
      taken.add(next);
      size += next.payload().length();
    }
    taken.forEach(unclaimed::remove);
    return taken;
  }

  /** Takes out a claimed message; null if it is not claimed. */
  @Nullable Message remove(long id) {
    Message message = claimed.remove(id);
    chars -= message == null ? 0 : message.payload().length();
    return message;
  }

  void endClaims() {
    unclaimed.addAll(claimed.values());
    claimed.clear();
  }

  void forget(int partition) {
    endClaims();
    unclaimed.removeIf(message -> Records.partition(message.id()) == partition);
    chars = unclaimed.stream().mapToLong(message -> message.payload().length()).sum();
  }

  void clear() {
    unclaimed.clear();
    claimed.clear();
    chars = 0;
  }
}
