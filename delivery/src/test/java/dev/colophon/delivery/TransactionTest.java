package dev.colophon.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.delivery.Receipt.Status;
import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.delivery.testing.internal.Postgres;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An event that is stored in the application's own transaction. */
class TransactionTest extends TrackerFixture {
  private final Scripted destination = new Scripted("first");

  private Connection begin(String database) throws SQLException {
    String url =
        database.equals("SQLite")
            ? "jdbc:sqlite:" + folder.resolve("shop.db")
            : Postgres.newDatabase();
    builder.outbox(Outbox.open(url));
    start(destination);
    Connection connection = DriverManager.getConnection(url);
    execute(connection, "CREATE TABLE orders (id TEXT)");
    connection.setAutoCommit(false);
    return connection;
  }

  private static void execute(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"SQLite", "PostgreSQL"})
  void isSentAfterACommitAndNeverAfterARollback(String database) throws SQLException {
    try (Connection connection = begin(database)) {
      assertThat(tracker.track(login("undone"), connection).status()).isEqualTo(Status.STORED);
      connection.rollback();
      assertThat(tracker.track(login("kept"), connection).status()).isEqualTo(Status.STORED);
      assertThat(tracker.track(login("kept"), connection).status()).isEqualTo(Status.DUPLICATE);
      flush();
      assertThat(destination.delivered).isEmpty();

      connection.commit();
      until(() -> !destination.delivered.isEmpty());
      assertThat(track(login("undone")).status()).isEqualTo(Status.STORED);
      flush();
      assertThat(destination.delivered).containsExactly("kept", "undone");
    }
  }

  @Test
  void leavesTheTransactionUsableWhenItCannotBeStored() throws SQLException {
    try (Connection connection = begin("PostgreSQL")) {
      execute(connection, "ALTER TABLE colophon_messages ADD CONSTRAINT no_room CHECK (false)");
      execute(connection, "INSERT INTO orders VALUES ('1042')");

      Receipt receipt = tracker.track(login("a"), connection);

      assertThat(receipt.status()).isEqualTo(Status.UNAVAILABLE);
      assertThat(receipt.problems()).singleElement().asString().contains("no_room");
      execute(connection, "ALTER TABLE colophon_messages DROP CONSTRAINT no_room");
      assertThat(tracker.track(login("a"), connection).status()).isEqualTo(Status.STORED);
      connection.commit();
      try (Statement statement = connection.createStatement();
          ResultSet orders = statement.executeQuery("SELECT * FROM orders")) {
        assertThat(orders.next()).isTrue();
      }
    }
  }

  @Test
  void saysWhyThereIsNoTransactionToJoin() throws SQLException {
    try (Connection connection = begin("SQLite");
        Tracker inMemory = Tracker.builder().destination(destination).build()) {
      assertThat(inMemory.track(login("a"), connection).toString()).contains("in no database");
      connection.setAutoCommit(true);
      assertThat(tracker.track(login("a"), connection).toString()).contains("auto-commit is on");
    }
  }
}
