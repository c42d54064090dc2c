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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Statements on one connection. Times are stored as epoch milliseconds. */
final class Sql {
  interface Work<T> {
    T run(Sql sql) throws SQLException;
  }

  interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private final Connection connection;

  Sql(Connection connection) {
    this.connection = connection;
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

  static @Nullable Object[] values(@Nullable Object... values) {
    return values;
  }

  static @Nullable Instant time(ResultSet row, String column) throws SQLException {
    long millis = row.getLong(column);
    return row.wasNull() ? null : Instant.ofEpochMilli(millis);
  }

  /**
   * Words a fault; {@code doing} completes "the outbox could not ...". A batch's message and the
   * lines after the first quote the values, so they are left out, and so is the cause.
   */
  static OutboxException failure(String doing, SQLException fault) {
    SQLException next = fault.getNextException();
    String message = String.valueOf((next == null ? fault : next).getMessage());
    return new OutboxException(
        "the outbox could not "
            + doing
            + ": "
            + Text.oneLine(message.lines().findFirst().orElse("")));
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
