package dev.colophon.delivery.outbox;

import static dev.colophon.delivery.outbox.Outbox.Admission.STORED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.colophon.delivery.testing.OutboxContract;
import dev.colophon.delivery.testing.internal.Postgres;
import dev.colophon.delivery.testing.internal.VersionOne;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.postgresql.ds.PGSimpleDataSource;

class PostgresOutboxTest extends OutboxContract {
  private static final Duration SHORT_LEASE = Duration.ofSeconds(2);

  private final String url = Postgres.newDatabase();

  @Override
  protected Outbox open() {
    return Outbox.open(url);
  }

  /** A node's connections, which a test can cut. */
  private static final class Cable extends PGSimpleDataSource {
    private static final long serialVersionUID = 1L;

    volatile boolean cut;

    Cable(String url) {
      setUrl(url);
    }

    @Override
    public Connection getConnection() throws SQLException {
      if (cut) {
        throw new SQLException("no route");
      }
      return super.getConnection();
    }
  }

  private static <T> List<T> together(int nodes, IntFunction<T> work) throws Exception {
    CountDownLatch ready = new CountDownLatch(nodes);
    ExecutorService threads = Executors.newFixedThreadPool(nodes);
    try {
      List<Callable<T>> calls = new ArrayList<>();
      IntStream.range(0, nodes)
          .forEach(
              node ->
                  calls.add(
                      () -> {
                        ready.countDown();
                        ready.await();
                        return work.apply(node);
                      }));
      List<T> results = new ArrayList<>();
      for (Future<T> result : threads.invokeAll(calls)) {
        results.add(result.get());
      }
      return results;
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void letsNodesThatStartTogetherMakeTheTablesAndStoreEachKeyOnce() throws Exception {
    String empty = Postgres.newDatabase();

    List<List<Outbox.Admission>> answers =
        together(
            8,
            node -> {
              List<Submission> events =
                  new ArrayList<>(
                      IntStream.range(0, 300).mapToObj(i -> event("e" + i, "q")).toList());
              Collections.shuffle(events, new Random(node));
              try (Outbox each = Outbox.jdbc(new Cable(empty))) {
                return each.add(events, NOW);
              }
            });

    assertThat(answers.stream().flatMap(List::stream).filter(STORED::equals)).hasSize(300);
    try (Outbox after = Outbox.open(empty)) {
      assertThat(after.backlog()).containsEntry("q", Backlog.of(300, 0));
    }
  }

  @Test
  void sharesAQueueAmongNodes() throws Exception {
    add("q", IntStream.range(0, 400).mapToObj(i -> "e" + i).toArray(String[]::new));
    List<Outbox> nodes = Stream.generate(() -> Outbox.jdbc(new Cable(url))).limit(4).toList();

    List<List<Message>> claims = together(4, node -> nodes.get(node).claim("q", 100, 1 << 20));

    nodes.forEach(Outbox::close);
    assertThat(claims).allSatisfy(claim -> assertThat(claim).hasSize(100));
    assertThat(claims.stream().flatMap(List::stream).map(Message::id)).doesNotHaveDuplicates();
  }

  @Test
  void keepsALiveNodesClaimAndPassesOnThatOfOneWhichIsCutOff() {
    add("q", "a");
    Cable cable = new Cable(url);
    try (Outbox first = PostgresOutbox.open(cable, SHORT_LEASE, () -> {})) {
      Message claimed = first.claim("q", 9, 1000).get(0);
      await().during(SHORT_LEASE.plusSeconds(1)).until(() -> claim("q").isEmpty());
      assertThat(first.holds(claimed)).isTrue();

      cable.cut = true;
      await().until(() -> !claim("q").isEmpty());
      assertThat(first.holds(claimed)).isFalse();

      cable.cut = false;
      first.settle(List.of(Settlement.parked(claimed, "refused", "late news")), NOW);
      assertThat(outbox.backlog()).containsEntry("q", Backlog.of(1, 0));
      assertThat(first.claim("q", 9, 1000)).isEmpty();
    }
  }

  @Test
  void commitsToTheDiskWhateverTheDatabasesDefaults() {
    Postgres.execute(
        url,
        """
        CREATE FUNCTION check_commit() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
          IF current_setting('synchronous_commit') = 'off' THEN RAISE 'not durable'; END IF;
          RETURN NEW;
        END $$;
        CREATE TRIGGER durable BEFORE INSERT ON colophon_keys FOR EACH ROW EXECUTE FUNCTION check_commit();
        DO $$ BEGIN
          EXECUTE format('ALTER DATABASE %I SET synchronous_commit = off', current_database());
        END $$
        """);
    assertThatThrownBy(() -> Postgres.execute(url, "INSERT INTO colophon_keys VALUES ('k', 0)"))
        .hasMessageContaining("not durable");

    try (Outbox later = Outbox.open(url)) {
      assertThat(later.add(List.of(event("a", "q")), NOW)).containsExactly(STORED);
    }
  }

  @Test
  void opensVersionOneWhole() throws IOException {
    String restored = Postgres.newDatabase();
    Postgres.execute(
        restored, Files.readString(Path.of("src/test/resources/outbox-v1/postgresql.sql")));

    VersionOne.assertOpensWhole(Outbox.open(restored));
  }

  @Test
  void needsNoRightToMakeTablesThatAreThere() {
    Postgres.execute(
        url,
        """
        CREATE ROLE site LOGIN;
        REVOKE CREATE ON SCHEMA public FROM PUBLIC;
        GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA public TO site
        """);

    try (Outbox limited = Outbox.open(url.replace("user=postgres", "user=site"))) {
      assertThat(limited.add(List.of(event("a", "q")), NOW)).containsExactly(STORED);
    }
  }

  @Test
  void namesAFaultWithoutTheValues() {
    Postgres.execute(url, "ALTER TABLE colophon_messages ADD CONSTRAINT no_room CHECK (false)");

    try (Outbox own = Outbox.jdbc(new Cable(url))) {
      assertThatThrownBy(() -> own.add(List.of(event("a", "personal")), NOW))
          .isInstanceOf(OutboxException.class)
          .hasMessageContaining("no_room")
          .hasMessageNotContaining("personal")
          .hasNoCause();
    }
  }

  @Test
  void saysWhyItCannotOpenWithoutThePassword() {
    Postgres.execute(url, "INSERT INTO colophon_schema VALUES (99)");
    Map<String, String> causes =
        Map.of(
            url + "&password=hunter2",
            "schema version 99",
            url.replaceFirst("test\\d+", "none") + "&password=hunter2",
            "\"none\" does not exist",
            "postgres://site:hunter2@127.0.0.1/db",
            "jdbc:postgresql://HOST:PORT/DATABASE");

    causes.forEach(
        (bad, cause) ->
            assertThatThrownBy(() -> Outbox.open(bad))
                .isInstanceOf(OutboxException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("hunter2"));
  }
}
