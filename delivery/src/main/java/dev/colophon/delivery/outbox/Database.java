package dev.colophon.delivery.outbox;

import dev.colophon.internal.Text;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One SQLite connection, which threads take turns on. Times are stored as epoch milliseconds. */
final class Database {
  interface Work<T> {
    T run() throws SQLException;
  }

  interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  // Fair, so that a sender with a long backlog cannot keep new events out.
  private final Lock turn = new ReentrantLock(true);
  private final Connection connection;

  Database(Connection connection) {
    this.connection = connection;
  }

  /** Runs work in the caller's turn. {@code doing} completes "the outbox could not ...". */
  <T> T inTurn(String doing, Work<T> work) {
    turn.lock();
    try {
      return work.run();
    } catch (SQLException e) {
      throw failure(doing, e);
    } finally {
      turn.unlock();
    }
  }

  /** Runs work as one commit. The write lock is taken first, so other processes wait their turn. */
  <T> T inTransaction(String doing, Work<T> work) {
    return inTurn(
        doing,
        () -> {
          execute("BEGIN IMMEDIATE");
          try {
            T result = work.run();
            execute("COMMIT");
            return result;
          } catch (Throwable fault) {
            rollBack(fault);
            throw fault;
          }
        });
  }

  private void rollBack(Throwable cause) {
    try {
      execute("ROLLBACK");
    } catch (SQLException alreadyRolledBack) {
      cause.addSuppressed(alreadyRolledBack);
    }
  }

  void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** Returns how many rows changed. */
  int update(String sql, @Nullable Object... values) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      bind(statement, values);
      return statement.executeUpdate();
    }
  }

  /** Runs a statement once for each item, and returns how many rows each run changed. */
  <T> int[] updateEach(String sql, List<T> items, Function<T, @Nullable Object[]> values)
      throws SQLException {
    if (items.isEmpty()) {
      return new int[0];
    }
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      for (T item : items) {
        bind(statement, values.apply(item));
        statement.addBatch();
      }
      return statement.executeBatch();
    }
  }

  <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... values)
      throws SQLException {
    List<T> results = new ArrayList<>();
    scan(sql, row -> results.add(reader.read(row)), values);
    return results;
  }

  /** Shows rows to the visitor for as long as it answers true. */
  void scan(String sql, RowReader<Boolean> visitor, @Nullable Object... values)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      bind(statement, values);
      try (ResultSet row = statement.executeQuery()) {
        boolean more = true;
        while (more && row.next()) {
          more = visitor.read(row);
        }
      }
    }
  }

  void close() {
    inTurn(
        "be closed",
        () -> {
          connection.close();
          return true;
        });
  }

  static @Nullable Object[] values(@Nullable Object... values) {
    return values;
  }

  static @Nullable Instant time(ResultSet row, String column) throws SQLException {
    long millis = row.getLong(column);
    return row.wasNull() ? null : Instant.ofEpochMilli(millis);
  }

  static OutboxException failure(String doing, SQLException cause) {
    return new OutboxException(
        "the outbox could not " + doing + ": " + Text.oneLine(String.valueOf(cause.getMessage())),
        cause);
  }

  private static void bind(PreparedStatement statement, @Nullable Object[] values)
      throws SQLException {
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      statement.setObject(
          i + 1, value instanceof Instant time ? (Object) time.toEpochMilli() : value);
    }
  }
}
