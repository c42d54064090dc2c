package dev.colophon.delivery.outbox;

import dev.colophon.internal.Text;
import java.sql.DriverManager;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;

/**
 * Named queues of messages, and the keys of the events that were accepted.
 *
 * <p>An application picks one with {@link #memory()} or {@link #jdbc} and hands it to its tracker.
 * Operators {@linkplain #list look into it}; the other methods are the tracker's. All are
 * thread-safe, and throw {@link OutboxException} if the store fails. An outbox of your own must
 * pass {@code OutboxContract}, from this module's test jar.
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
   * Opens an outbox in an SQLite file, such as {@code jdbc:sqlite:colophon.db}, and makes or
   * migrates its tables. The driver must be on the class path.
   *
   * @throws OutboxException if it cannot be opened, or is another kind of database
   */
  static Outbox jdbc(String url) {
    // Past its scheme, a URL can hold a password.
    if (!url.startsWith("jdbc:sqlite:")) {
      throw new OutboxException(
          "the outbox's URL must start with jdbc:sqlite:, not "
              + Text.quote(url.replaceFirst("(?s)^((?:jdbc:)?\\w*:?).*", "$1")));
    }
    return SqliteOutbox.open(() -> DriverManager.getConnection(url));
  }

  /** Like {@link #jdbc(String)}. It holds one of the source's connections until it is closed. */
  static Outbox jdbc(DataSource source) {
    return SqliteOutbox.open(source::getConnection);
  }

  /** Tells whether what is stored outlives the process. */
  boolean isDurable();

  /** Stores each submission whole or not at all, and answers for each in order. */
  List<Admission> add(List<Submission> submissions, Instant now);

  /**
   * Takes waiting messages: those with the fewest failed attempts first, and of those the oldest.
   * No one else gets them until they are settled, or this outbox is closed or its process dies.
   *
   * @param maxBytes no message is added once the payloads come to this size
   */
  List<Message> claim(String queue, int maxCount, long maxBytes);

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
