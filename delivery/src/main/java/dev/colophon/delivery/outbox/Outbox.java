package dev.colophon.delivery.outbox;

import java.sql.Connection;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;

/**
 * Named queues of messages, and the keys of the events that were accepted.
 *
 * <p>An application picks one with {@link #memory()}, {@link #open} or {@link #jdbc} and hands it
 * to its tracker. Operators {@linkplain #list look into it}; the other methods are the tracker's.
 * All are thread-safe, and throw {@link OutboxException} if the store fails. An outbox of your own
 * must pass {@code OutboxContract}, from this module's test jar.
 */
public interface Outbox extends AutoCloseable {
  /** What became of a {@link Submission}. */
  enum Admission {
    /** Its key and all its messages are stored. */
    STORED,
    /** Its key was there already, so nothing is stored. */
    DUPLICATE,
    /** There is no room, so nothing is stored. */
    FULL
  }

  /** Returns an outbox of 64 MB in the heap. A crash loses what it holds. */
  static Outbox memory() {
    return memory(64L << 20);
  }

  /**
   * Returns an outbox in the heap whose messages take about so many bytes at most. Beside them it
   * remembers the latest keys, one for every 512 of those bytes.
   */
  static Outbox memory(long maxBytes) {
    return new MemoryOutbox(maxBytes);
  }

  /**
   * Opens an outbox, and makes or migrates what it stores in.
   *
   * <ul>
   *   <li>{@code jdbc:sqlite:colophon.db} needs {@code org.xerial:sqlite-jdbc}.
   *   <li>{@code jdbc:postgresql://host/database?user=...&password=...} needs {@code
   *       org.postgresql:postgresql} and {@code com.zaxxer:HikariCP}.
   *   <li>{@code kafka://host:9092} needs {@code colophon-delivery-kafka}.
   *   <li>{@code memory} is {@link #memory()}, which is not durable.
   * </ul>
   *
   * @throws OutboxException if it cannot be opened, or is of another kind
   */
  static Outbox open(String url) {
    return Outboxes.open(url);
  }

  /**
   * Opens an outbox in the application's own database, and makes or migrates its tables. On
   * PostgreSQL it borrows a connection for each step; on SQLite it holds one until it is closed.
   *
   * @throws OutboxException if it cannot be opened, or is another kind of database
   */
  static Outbox jdbc(DataSource source) {
    return Outboxes.open(source);
  }

  /** Tells whether what is stored outlives the process. */
  boolean isDurable();

  /**
   * Stores each submission whole or not at all, and answers for each in order. A store with no
   * unique insert may answer {@code STORED} for a duplicate, and leave it out of {@link #claim}.
   */
  List<Admission> add(List<Submission> submissions, Instant now);

  /**
   * Stores a submission in an open transaction on the outbox's database, and commits nothing. If it
   * throws, the transaction is as it was. By default it always throws.
   */
  default Admission add(Submission submission, Instant now, Connection transaction) {
    throw new OutboxException("this outbox is in no database, so it cannot join a transaction");
  }

  /**
   * Takes waiting messages: those with the fewest failed attempts first, and of those the oldest.
   * No one else gets them until they are settled, or this outbox is closed or its process dies.
   *
   * @param maxBytes no message is added once the payloads come to this size
   */
  List<Message> claim(String queue, int maxCount, long maxBytes);

  /**
   * Tells whether a claim still stands. It lapses when a shared store has not heard from this node
   * for too long, and the message is then another node's to send.
   */
  default boolean holds(Message claimed) {
    return true;
  }

  /** Records what became of claimed messages, and ends the claims. */
  void settle(List<Settlement> settlements, Instant now);

  /** Counts what each queue holds. Empty queues are left out. */
  Map<String, Backlog> backlog();

  /** Returns the first of the selected messages, in the order of their ids. */
  List<Message> list(Selection selection, int limit);

  /** Puts the selected parked messages back in their queues, and returns how many there were. */
  long retry(Selection selection);

  /** Deletes the selected messages for good, and returns how many there were. */
  long drop(Selection selection);

  /**
   * Forgets the keys that were stored before one time, and deletes the messages that were parked
   * before another.
   *
   * @return for each queue, how many parked messages it lost
   */
  Map<String, Long> prune(Instant keysBefore, Instant parkedBefore);

  /** Ends all claims, and lets go of the store. */
  @Override
  void close();
}
