package dev.colophon.delivery.outbox;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colophon.delivery.testing.OutboxContract;
import dev.colophon.delivery.testing.internal.VersionOne;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.SQLiteDataSource;

class SqliteOutboxTest extends OutboxContract {
  @TempDir Path folder;

  @Override
  protected Outbox open() {
    SQLiteDataSource source = new SQLiteDataSource();
    source.setUrl(url());
    return Outbox.jdbc(source);
  }

  private String url() {
    return "jdbc:sqlite:" + folder.resolve("outbox.db");
  }

  private void execute(String sql) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url());
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  @Test
  void letsOneOutboxSendAndAnotherTakeOverWhenItCloses() {
    add("q", "a");
    assertThat(claim("q")).hasSize(1);
    try (Outbox second = Outbox.open(url())) {
      second.add(List.of(event("b", "q")), NOW);
      assertThat(second.claim("q", 9, 1000)).isEmpty();

      outbox.close();
      assertThat(ids(second.claim("q", 9, 1000))).containsExactly("a", "b");
    }
  }

  @Test
  void storesNoKeyWhenItsMessageCannotBeStored() throws SQLException {
    execute(
        "CREATE TRIGGER full BEFORE INSERT ON colophon_messages BEGIN SELECT RAISE(ABORT, 'disk is full'); END");
    assertThatThrownBy(() -> add("q", "a"))
        .isInstanceOf(OutboxException.class)
        .hasMessageContaining("disk is full");

    execute("DROP TRIGGER full");
    assertThat(outbox.add(List.of(event("a", "q")), NOW)).containsExactly(Outbox.Admission.STORED);
  }

  @Test
  void leavesNoTraceOfADeliveredPayloadInTheFile() throws IOException {
    Message message = Message.builder("q", "login", "a", "personal ".repeat(2000)).build();
    outbox.add(List.of(Submission.of("a", List.of(message))), NOW);
    outbox.settle(List.of(Settlement.delivered(claim("q").get(0))), NOW);
    outbox.close();

    assertThat(Files.readString(folder.resolve("outbox.db"), ISO_8859_1))
        .contains("colophon_messages")
        .doesNotContain("personal");
  }

  @Test
  void opensVersionOneWhole() throws IOException {
    Path copy =
        Files.copy(Path.of("src/test/resources/outbox-v1/sqlite.db"), folder.resolve("v1.db"));

    VersionOne.assertOpensWhole(Outbox.open("jdbc:sqlite:" + copy));
  }

  @Test
  void refusesASchemaFromTheFuture() throws SQLException {
    execute("INSERT INTO colophon_schema VALUES (99)");

    assertThatThrownBy(this::open)
        .hasMessageContaining("schema version 99")
        .hasMessageContaining("upgrade");
  }

  @Test
  void saysWhyItCannotOpen() throws IOException {
    Path text = Files.writeString(folder.resolve("notes.txt"), "Not a database. ".repeat(20));

    assertThatThrownBy(() -> Outbox.open("jdbc:sqlite:" + text))
        .hasMessageContaining("not a database");
    assertThatThrownBy(() -> Outbox.open("jdbc:sqlite:" + folder.resolve("no/such.db")))
        .isInstanceOf(OutboxException.class);
    assertThatThrownBy(() -> Outbox.open("jdbc:sqlite::memory:"))
        .hasMessageContaining("needs an SQLite file");
    assertThatThrownBy(() -> Outbox.open("jdbc:mysql://127.0.0.1/db?password=hunter2"))
        .hasMessageContaining("does not run on mysql")
        .hasMessageNotContaining("hunter2");
  }
}
