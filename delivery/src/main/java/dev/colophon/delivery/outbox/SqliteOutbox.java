package dev.colophon.delivery.outbox;

import static dev.colophon.delivery.outbox.Database.values;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The outbox in an SQLite file. Any process may add to it, and the holder of the {@link SenderLock}
 * sends. So claims live in memory: they cost no write, and a crash ends them.
 */
final class SqliteOutbox implements Outbox {
  private static final int ROWS_PRUNED_IN_ONE_TURN = 2000;

  private final Database database;
  private final SenderLock senderLock;
  private final Set<Long> claimed = ConcurrentHashMap.newKeySet();

  private SqliteOutbox(Database database, SenderLock senderLock) {
    this.database = database;
    this.senderLock = senderLock;
  }

  static Outbox open(Database.Work<Connection> connector) {
    Connection connection;
    try {
      connection = connector.run();
    } catch (SQLException e) {
      throw String.valueOf(e.getMessage()).startsWith("No suitable driver")
          ? new OutboxException("the outbox needs org.xerial:sqlite-jdbc on the class path")
          : Database.failure("be opened", e);
    }
    Database database = new Database(connection);
    try {
      String file = database.inTurn("be opened", () -> configure(connection, database));
      database.inTransaction("make its tables", () -> SqliteSchema.migrate(database));
      return new SqliteOutbox(database, new SenderLock(file));
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
  }

  /** Makes each commit reach the disk, and returns the database's file. */
  private static String configure(Connection connection, Database database) throws SQLException {
    String product = connection.getMetaData().getDatabaseProductName();
    if (!product.equals("SQLite")) {
      throw new OutboxException("the outbox runs on SQLite, not on " + product);
    }
    connection.setAutoCommit(true);
    database.execute("PRAGMA busy_timeout = 5000");
    database.execute("PRAGMA journal_mode = WAL");
    database.execute("PRAGMA synchronous = FULL");
    // What is deleted is overwritten, as it tells of people.
    database.execute("PRAGMA secure_delete = ON");
    // Keys fall on pages at random. A log of 32 MB and a cache of 16 MB save writes and reads.
    database.execute("PRAGMA wal_autocheckpoint = 8000");
    database.execute("PRAGMA cache_size = -16000");
    String file = database.query("PRAGMA database_list", row -> row.getString("file")).get(0);
    if (file.isEmpty()) {
      throw new OutboxException(
          "the outbox needs an SQLite file; a database in memory keeps nothing");
    }
    return file;
  }

  @Override
  public boolean isDurable() {
    return true;
  }

  @Override
  public List<Admission> add(List<Submission> submissions, Instant now) {
    return database.inTransaction(
        "store",
        () -> {
          int[] newKeys =
              database.updateEach(
                  "INSERT OR IGNORE INTO colophon_keys VALUES (?, ?)",
                  submissions,
                  submission -> values(submission.key(), now));
          List<Admission> admissions = new ArrayList<>();
          List<Message> messages = new ArrayList<>();
          for (int i = 0; i < newKeys.length; i++) {
            admissions.add(newKeys[i] > 0 ? Admission.STORED : Admission.DUPLICATE);
            messages.addAll(newKeys[i] > 0 ? submissions.get(i).messages() : List.of());
          }
          insert(messages, now);
          return admissions;
        });
  }

  private void insert(List<Message> messages, Instant now) throws SQLException {
    database.updateEach(
        """
        INSERT INTO colophon_messages
          (queue, event_name, event_id, payload, version, batch_group, expires_at, repeatable, stored_at)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)
        """,
        messages,
        message ->
            values(
                message.queue(),
                message.eventName(),
                message.eventId(),
                message.payload(),
                message.version(),
                message.group(),
                message.expiresAt(),
                message.repeatable(),
                now));
  }

  private static Message message(ResultSet row) throws SQLException {
    return Message.builder(
            row.getString("queue"),
            row.getString("event_name"),
            row.getString("event_id"),
            row.getString("payload"))
        .version(row.getInt("version"))
        .group(row.getString("batch_group"))
        .expiresAt(Database.time(row, "expires_at"))
        .repeatable(row.getBoolean("repeatable"))
        .stored(row.getLong("id"), Instant.ofEpochMilli(row.getLong("stored_at")))
        .attempts(row.getInt("attempts"))
        .parked(Database.time(row, "parked_at"), row.getString("reason"))
        .detail(row.getString("detail"))
        .build();
  }

  @Override
  public List<Message> claim(String queue, int maxCount, long maxBytes) {
    return database.inTurn(
        "be read",
        () -> {
          List<Message> messages = new ArrayList<>();
          AtomicLong bytes = new AtomicLong();
          database.scan(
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
    database.inTransaction(
        "record a delivery",
        () -> {
          database.updateEach(
              "DELETE FROM colophon_messages WHERE id = ?",
              ofKind(Settlement.Kind.DELIVERED, settlements),
              each -> values(each.message().id()));
          database.updateEach(
              "UPDATE colophon_messages SET attempts = attempts + 1, detail = ? WHERE id = ?",
              ofKind(Settlement.Kind.FAILED, settlements),
              each -> values(each.detail(), each.message().id()));
          return database.updateEach(
              "UPDATE colophon_messages SET parked_at = ?, reason = ?, detail = ? WHERE id = ?",
              ofKind(Settlement.Kind.PARKED, settlements),
              each -> values(now, each.reason(), each.detail(), each.message().id()));
        });
    settlements.forEach(each -> claimed.remove(each.message().id()));
  }

  private static List<Settlement> ofKind(Settlement.Kind kind, List<Settlement> settlements) {
    return settlements.stream().filter(each -> each.kind() == kind).toList();
  }

  @Override
  public Map<String, Backlog> backlog() {
    String sql =
        """
        SELECT queue, sum(waiting), sum(parked) FROM (
          SELECT queue, count(*) AS waiting, 0 AS parked FROM colophon_messages
            WHERE parked_at IS NULL GROUP BY queue
          UNION ALL
          SELECT queue, 0, count(*) FROM colophon_messages
            WHERE parked_at IS NOT NULL GROUP BY queue)
        GROUP BY queue
        """;
    Map<String, Backlog> backlog = new TreeMap<>();
    database
        .inTurn(
            "be read",
            () ->
                database.query(
                    sql,
                    row -> Map.entry(row.getString(1), Backlog.of(row.getLong(2), row.getLong(3)))))
        .forEach(queue -> backlog.put(queue.getKey(), queue.getValue()));
    return backlog;
  }

  @Override
  public List<Message> list(Selection selection, int limit) {
    String sql =
        "SELECT * FROM colophon_messages" + where(selection) + " ORDER BY id LIMIT " + limit;
    return database.inTurn(
        "be read", () -> database.query(sql, SqliteOutbox::message, bounds(selection)));
  }

  @Override
  public long retry(Selection selection) {
    String sql =
        "UPDATE colophon_messages SET parked_at = NULL, reason = NULL, detail = NULL, attempts = 0"
            + where(selection)
            + " AND parked_at IS NOT NULL";
    return database.inTransaction("be changed", () -> database.update(sql, bounds(selection)));
  }

  @Override
  public long drop(Selection selection) {
    String sql = "DELETE FROM colophon_messages" + where(selection);
    return database.inTransaction("be changed", () -> database.update(sql, bounds(selection)));
  }

  private static String where(Selection selection) {
    return " WHERE id BETWEEN ?1 AND ?2 AND (?3 IS NULL OR queue = ?3) AND (?4 IS NULL OR reason = ?4)"
        + (selection.isParked() ? " AND parked_at IS NOT NULL" : " AND parked_at IS NULL");
  }

  private static @Nullable Object[] bounds(Selection selection) {
    return values(selection.firstId(), selection.lastId(), selection.queue(), selection.reason());
  }

  @Override
  public Map<String, Long> prune(Instant keysBefore, Instant parkedBefore) {
    deleteInTurns(
        """
        DELETE FROM colophon_keys WHERE event_key IN
          (SELECT event_key FROM colophon_keys WHERE stored_at < ? LIMIT ?) RETURNING event_key
        """,
        keysBefore,
        key -> {});
    Map<String, Long> expired = new TreeMap<>();
    deleteInTurns(
        """
        DELETE FROM colophon_messages WHERE id IN
          (SELECT id FROM colophon_messages WHERE parked_at < ? LIMIT ?) RETURNING queue
        """,
        parkedBefore,
        queue -> expired.merge(queue, 1L, Long::sum));
    return expired;
  }

  /** New events get a turn between the slices. */
  private void deleteInTurns(String sql, Instant before, Consumer<String> onDeleted) {
    List<String> deleted;
    do {
      deleted =
          database.inTransaction(
              "be pruned",
              () -> database.query(sql, row -> row.getString(1), before, ROWS_PRUNED_IN_ONE_TURN));
      deleted.forEach(onDeleted);
    } while (deleted.size() == ROWS_PRUNED_IN_ONE_TURN);
  }

  @Override
  public void close() {
    try {
      database.close();
    } finally {
      senderLock.release();
    }
  }
}
