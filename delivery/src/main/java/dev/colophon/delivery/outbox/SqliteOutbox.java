package dev.colophon.delivery.outbox;

import static dev.colophon.delivery.outbox.Sql.values;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The outbox in an SQLite file, on one connection that threads take turns on. Any process may add
 * to it, and the holder of the {@link SenderLock} sends. So claims live in memory: they cost no
 * write, and a crash ends them.
 */
final class SqliteOutbox extends JdbcOutbox {
  // Fair, so that a sender with a long backlog cannot keep new events out.
  private final Lock turn = new ReentrantLock(true);
  private final Connection connection;
  private final SenderLock senderLock;
  private final Set<Long> claimed = ConcurrentHashMap.newKeySet();

  private SqliteOutbox(Connection connection, String file) {
    this.connection = connection;
    senderLock = new SenderLock(file);
  }

  /** Takes the connection over, and closes it if it cannot be used. */
  static Outbox open(Connection connection) throws SQLException {
    try {
      SqliteOutbox outbox = new SqliteOutbox(connection, configure(connection));
      outbox.write("make its tables", SqliteOutbox::migrate);
      return outbox;
    } catch (SQLException | RuntimeException e) {
      connection.close();
      throw e;
    }
  }

  /** Makes each commit reach the disk, and returns the database's file. */
  private static String configure(Connection connection) throws SQLException {
    connection.setAutoCommit(true);
    Sql sql = new Sql(connection);
    sql.execute("PRAGMA busy_timeout = 5000");
    sql.execute("PRAGMA journal_mode = WAL");
    sql.execute("PRAGMA synchronous = FULL");
    // What is deleted is overwritten, as it tells of people.
    sql.execute("PRAGMA secure_delete = ON");
    // Keys fall on pages at random. A log of 32 MB and a cache of 16 MB save writes and reads.
    sql.execute("PRAGMA wal_autocheckpoint = 8000");
    sql.execute("PRAGMA cache_size = -16000");
    String file = sql.query("PRAGMA database_list", row -> row.getString("file")).get(0);
    if (file.isEmpty()) {
      throw new OutboxException(
          "the outbox needs an SQLite file; a database in memory keeps nothing");
    }
    return file;
  }

  private static int migrate(Sql sql) throws SQLException {
    String find = "SELECT 1 FROM sqlite_master WHERE name = 'colophon_schema'";
    return Schema.SQLITE.migrate(sql, !sql.query(find, row -> true).isEmpty());
  }

  @Override
  <T> T read(String doing, Sql.Work<T> work) {
    turn.lock();
    try {
      return work.run(new Sql(connection));
    } catch (SQLException e) {
      throw Sql.failure(doing, e);
    } finally {
      turn.unlock();
    }
  }

  /** The write lock is taken first, so other processes wait their turn. */
  @Override
  <T> T write(String doing, Sql.Work<T> work) {
    return read(
        doing,
        sql -> {
          sql.execute("BEGIN IMMEDIATE");
          try {
            T result = work.run(sql);
            sql.execute("COMMIT");
            return result;
          } catch (Throwable fault) {
            try {
              sql.execute("ROLLBACK");
            } catch (SQLException alreadyRolledBack) {
              fault.addSuppressed(alreadyRolledBack);
            }
            throw fault;
          }
        });
  }

  @Override
  Set<String> insertKeys(Sql sql, List<String> keys, Instant now) throws SQLException {
    int[] inserted =
        sql.updateEach(
            "INSERT OR IGNORE INTO colophon_keys VALUES (?, ?)", keys, key -> values(key, now));
    Set<String> newKeys = new HashSet<>();
    for (int i = 0; i < inserted.length; i++) {
      if (inserted[i] > 0) {
        newKeys.add(keys.get(i));
      }
    }
    return newKeys;
  }

  @Override
  @Nullable Object anyText(@Nullable String text) {
    return text;
  }

  @Override
  public List<Message> claim(String queue, int maxCount, long maxBytes) {
    return read(
        "be read",
        sql -> {
          List<Message> messages = new ArrayList<>();
          AtomicLong bytes = new AtomicLong();
          sql.scan(
              "SELECT * FROM colophon_messages WHERE queue = ? AND parked_at IS NULL ORDER BY attempts, id",
              row -> {
                if (!senderLock.acquire()) {
                  return false;
                }
                if (!claimed.contains(row.getLong("id"))) {
                  Message message = message(row);
                  messages.add(message);
                  bytes.addAndGet(message.payload().length());
                }
                return messages.size() < maxCount && bytes.get() < maxBytes;
              },
              queue);
          messages.forEach(message -> claimed.add(message.id()));
          return messages;
        });
  }

  @Override
  public void settle(List<Settlement> settlements, Instant now) {
    write(
        "record a delivery",
        sql -> {
          record(sql, settlements, now);
          return settlements;
        });
    settlements.forEach(each -> claimed.remove(each.message().id()));
  }

  @Override
  public void close() {
    try {
      read(
          "be closed",
          sql -> {
            connection.close();
            return connection;
          });
    } finally {
      senderLock.release();
    }
  }
}
