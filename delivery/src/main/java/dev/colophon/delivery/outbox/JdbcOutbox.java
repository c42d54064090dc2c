package dev.colophon.delivery.outbox;

import static dev.colophon.delivery.outbox.Sql.values;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the outboxes on SQLite and PostgreSQL share: all but connections, keys and claims. */
abstract class JdbcOutbox implements Outbox {
  private static final int ROWS_PRUNED_IN_ONE_COMMIT = 2000;

  /** Runs work that only reads. {@code doing} completes "the outbox could not ...". */
  abstract <T> T read(String doing, Sql.Work<T> work);

  /** Runs work as one commit, which is on the disk when this returns. */
  abstract <T> T write(String doing, Sql.Work<T> work);

  /** Stores the keys, and returns those that were not there. */
  abstract Set<String> insertKeys(Sql sql, List<String> keys, Instant now) throws SQLException;

  /** Returns what stands for text of any characters in a column. */
  abstract @Nullable Object anyText(@Nullable String text);

  @Override
  public final boolean isDurable() {
    return true;
  }

  @Override
  public final List<Admission> add(List<Submission> submissions, Instant now) {
    return write("store", sql -> insert(sql, submissions, now));
  }

  /** A savepoint keeps a fault of ours from spoiling the caller's transaction. */
  @Override
  public final Admission add(Submission submission, Instant now, Connection transaction) {
    try {
      if (transaction.getAutoCommit()) {
        throw new OutboxException("the connection is in no transaction, as auto-commit is on");
      }
      Savepoint before = transaction.setSavepoint();
      try {
        Admission admission = insert(new Sql(transaction), List.of(submission), now).get(0);
        transaction.releaseSavepoint(before);
        return admission;
      } catch (SQLException | RuntimeException fault) {
        transaction.rollback(before);
        throw fault;
      }
    } catch (SQLException e) {
      throw Sql.failure("store in the transaction", e);
    }
  }

  private List<Admission> insert(Sql sql, List<Submission> submissions, Instant now)
      throws SQLException {
    Set<String> newKeys = insertKeys(sql, submissions.stream().map(Submission::key).toList(), now);
    List<Admission> admissions = new ArrayList<>();
    List<Message> messages = new ArrayList<>();
    for (Submission submission : submissions) {
      boolean isNew = newKeys.remove(submission.key());
      admissions.add(isNew ? Admission.STORED : Admission.DUPLICATE);
      messages.addAll(isNew ? submission.messages() : List.of());
    }
    sql.updateEach(
        """
        INSERT INTO colophon_messages
          (queue, event_name, event_id, payload, version, batch_group, expires_at, repeatable, stored_at)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)
        """,
        messages,
        message ->
            values(
                message.queue(),
                anyText(message.eventName()),
                anyText(message.eventId()),
                anyText(message.payload()),
                message.version(),
                anyText(message.group()),
                message.expiresAt(),
                message.isRepeatable(),
                now));
    return admissions;
  }

  static Message message(ResultSet row) throws SQLException {
    byte[] detail = row.getBytes("detail");
    return Message.builder(
            row.getString("queue"),
            new String(row.getBytes("event_name"), UTF_8),
            new String(row.getBytes("event_id"), UTF_8),
            new String(row.getBytes("payload"), UTF_8))
        .version(row.getInt("version"))
        .group(new String(row.getBytes("batch_group"), UTF_8))
        .expiresAt(Sql.time(row, "expires_at"))
        .repeatable(row.getBoolean("repeatable"))
        .stored(row.getLong("id"), Instant.ofEpochMilli(row.getLong("stored_at")))
        .attempts(row.getInt("attempts"))
        .parked(Sql.time(row, "parked_at"), row.getString("reason"))
        .detail(detail == null ? null : new String(detail, UTF_8))
        .build();
  }

  /** Deletes what was delivered, and marks what failed or is parked. */
  final void record(Sql sql, List<Settlement> settlements, Instant now) throws SQLException {
    sql.updateEach(
        "DELETE FROM colophon_messages WHERE id = ?",
        ofKind(Settlement.Kind.DELIVERED, settlements),
        each -> values(each.message().id()));
    sql.updateEach(
        "UPDATE colophon_messages SET attempts = attempts + 1, detail = ? WHERE id = ?",
        ofKind(Settlement.Kind.FAILED, settlements),
        each -> values(anyText(each.detail()), each.message().id()));
    sql.updateEach(
        "UPDATE colophon_messages SET parked_at = ?, reason = ?, detail = ? WHERE id = ?",
        ofKind(Settlement.Kind.PARKED, settlements),
        each -> values(now, each.reason(), anyText(each.detail()), each.message().id()));
  }

  private static List<Settlement> ofKind(Settlement.Kind kind, List<Settlement> settlements) {
    return settlements.stream().filter(each -> each.kind() == kind).toList();
  }

  @Override
  public final Map<String, Backlog> backlog() {
    String query =
        """
        SELECT queue, sum(waiting), sum(parked) FROM (
          SELECT queue, count(*) AS waiting, 0 AS parked FROM colophon_messages
            WHERE parked_at IS NULL GROUP BY queue
          UNION ALL
          SELECT queue, 0, count(*) FROM colophon_messages
            WHERE parked_at IS NOT NULL GROUP BY queue) AS counts
        GROUP BY queue
        """;
    Sql.RowReader<Map.Entry<String, Backlog>> reader =
        row -> Map.entry(row.getString(1), Backlog.of(row.getLong(2), row.getLong(3)));
    Map<String, Backlog> backlog = new TreeMap<>();
    read("be read", sql -> sql.query(query, reader))
        .forEach(queue -> backlog.put(queue.getKey(), queue.getValue()));
    return backlog;
  }

  @Override
  public final List<Message> list(Selection selection, int limit) {
    String query =
        "SELECT * FROM colophon_messages" + where(selection) + " ORDER BY id LIMIT " + limit;
    return read("be read", sql -> sql.query(query, JdbcOutbox::message, bounds(selection)));
  }

  @Override
  public final long retry(Selection selection) {
    String update =
        "UPDATE colophon_messages SET parked_at = NULL, reason = NULL, detail = NULL, attempts = 0"
            + where(selection)
            + " AND parked_at IS NOT NULL";
    return write("be changed", sql -> sql.update(update, bounds(selection)));
  }

  @Override
  public final long drop(Selection selection) {
    String delete = "DELETE FROM colophon_messages" + where(selection);
    return write("be changed", sql -> sql.update(delete, bounds(selection)));
  }

  private static String where(Selection selection) {
    return " WHERE id BETWEEN ? AND ?"
        + (selection.queue() == null ? "" : " AND queue = ?")
        + (selection.reason() == null ? "" : " AND reason = ?")
        + (selection.isParked() ? " AND parked_at IS NOT NULL" : " AND parked_at IS NULL");
  }

  private static Object[] bounds(Selection selection) {
    return Stream.<@Nullable Object>of(
            selection.firstId(), selection.lastId(), selection.queue(), selection.reason())
        .filter(Objects::nonNull)
        .toArray();
  }

  @Override
  public final Map<String, Long> prune(Instant keysBefore, Instant parkedBefore) {
    deleteInSlices(
        """
        DELETE FROM colophon_keys WHERE event_key IN
          (SELECT event_key FROM colophon_keys WHERE stored_at < ? LIMIT ?) AND stored_at < ?
        RETURNING event_key
        """,
        keysBefore,
        key -> {});
    Map<String, Long> expired = new TreeMap<>();
    deleteInSlices(
        """
        DELETE FROM colophon_messages WHERE id IN
          (SELECT id FROM colophon_messages WHERE parked_at < ? LIMIT ?) AND parked_at < ?
        RETURNING queue
        """,
        parkedBefore,
        queue -> expired.merge(queue, 1L, Long::sum));
    return expired;
  }

  /**
   * New events get a turn between the slices. Each statement states its condition twice, as
   * PostgreSQL checks only the outer one again on a row that an operator has just retried.
   */
  private void deleteInSlices(String delete, Instant before, Consumer<String> onDeleted) {
    List<String> deleted;
    do {
      deleted =
          write(
              "be pruned",
              sql ->
                  sql.query(
                      delete, row -> row.getString(1), before, ROWS_PRUNED_IN_ONE_COMMIT, before));
      deleted.forEach(onDeleted);
    } while (deleted.size() == ROWS_PRUNED_IN_ONE_COMMIT);
  }
}
