package dev.colophon.delivery.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * The outbox in PostgreSQL, which any number of nodes share. A claim is a lease on the row, by the
 * database's clock. Its node renews it, so it runs out only when that node is dead or cut off.
 */
final class PostgresOutbox extends JdbcOutbox {
  static final Duration LEASE = Duration.ofSeconds(30);

  // "colophon" in ASCII, as the number of the lock under which one node migrates.
  private static final long MIGRATION_LOCK = 0x636f6c6f70686f6eL;

  // The pool may be the application's, so nothing is taken from its defaults or left on it.
  private static final String BEGIN =
      """
      SET TRANSACTION ISOLATION LEVEL READ COMMITTED;
      SET LOCAL lock_timeout = '5s';
      SET LOCAL idle_in_transaction_session_timeout = '20s';
      SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off'
      """;

  private static final String CLAIM =
      """
      WITH free AS (
        SELECT id, attempts, octet_length(payload) AS size FROM colophon_messages
        WHERE queue = ? AND parked_at IS NULL AND (lease_until IS NULL OR lease_until < now())
        ORDER BY attempts, id LIMIT ? FOR UPDATE SKIP LOCKED),
      sized AS (SELECT id, sum(size) OVER (ORDER BY attempts, id) - size AS ahead FROM free),
      claimed AS (
        UPDATE colophon_messages SET claimed_by = ?, lease_until = now() + ? * interval '1 ms'
        WHERE id = ANY (ARRAY(SELECT id FROM sized WHERE ahead < ?)) RETURNING *)
      SELECT * FROM claimed ORDER BY attempts, id
      """;

  // A row that is locked is being settled, and needs no more time.
  private static final String RENEW =
      """
      UPDATE colophon_messages SET lease_until = now() + ? * interval '1 ms' WHERE id = ANY (ARRAY(
        SELECT id FROM colophon_messages WHERE id = ANY (?) AND claimed_by = ? FOR UPDATE SKIP LOCKED))
      RETURNING id
      """;

  private static final String RELEASE =
      """
      UPDATE colophon_messages SET claimed_by = NULL, lease_until = NULL
      WHERE id = ANY (?) AND claimed_by = ? RETURNING id
      """;

  private final UUID node = UUID.randomUUID();
  private final DataSource source;
  private final Runnable onClose;
  private final Leases leases;

  private PostgresOutbox(DataSource source, Duration lease, Runnable onClose) {
    this.source = source;
    this.onClose = onClose;
    leases = new Leases(lease, this::renew);
  }

  /** {@code onClose} lets go of the source, also if the outbox cannot be opened. */
  static Outbox open(DataSource source, Duration lease, Runnable onClose) {
    PostgresOutbox outbox = new PostgresOutbox(source, lease, onClose);
    try {
      outbox.write("make its tables", PostgresOutbox::migrate);
    } catch (RuntimeException e) {
      outbox.close();
      throw e;
    }
    return outbox;
  }

  private static int migrate(Sql sql) throws SQLException {
    sql.execute("SET LOCAL lock_timeout = 0; SELECT pg_advisory_xact_lock(" + MIGRATION_LOCK + ")");
    // A query sees what the lock's last holder made; the catalogue's cache may not.
    String find =
        "SELECT 1 FROM pg_tables WHERE tablename = 'colophon_schema' AND schemaname = ANY (current_schemas(false))";
    return Schema.POSTGRESQL.migrate(sql, !sql.query(find, row -> true).isEmpty());
  }

  @Override
  <T> T read(String doing, Sql.Work<T> work) {
    return write(doing, work);
  }

  @Override
  <T> T write(String doing, Sql.Work<T> work) {
    try (Connection connection = source.getConnection()) {
      boolean autoCommit = connection.getAutoCommit();
      connection.setAutoCommit(false);
      try {
        Sql sql = new Sql(connection);
        sql.execute(BEGIN);
        T result = work.run(sql);
        connection.commit();
        connection.setAutoCommit(autoCommit);
        return result;
      } catch (Throwable fault) {
        try {
          connection.rollback();
          connection.setAutoCommit(autoCommit);
        } catch (SQLException connectionLost) {
          fault.addSuppressed(connectionLost);
        }
        throw fault;
      }
    } catch (SQLException e) {
      throw Sql.failure(doing, e);
    }
  }

  /** In one order, so that two nodes with the same keys cannot deadlock. */
  @Override
  Set<String> insertKeys(Sql sql, List<String> keys, Instant now) throws SQLException {
    return new HashSet<>(
        sql.query(
            """
            INSERT INTO colophon_keys SELECT given, ? FROM unnest(?::text[]) AS given ORDER BY given
            ON CONFLICT DO NOTHING RETURNING event_key
            """,
            row -> row.getString(1),
            now,
            keys.toArray(String[]::new)));
  }

  @Override
  @Nullable Object anyText(@Nullable String text) {
    return text == null ? null : text.getBytes(UTF_8);
  }

  @Override
  public List<Message> claim(String queue, int maxCount, long maxBytes) {
    long began = System.nanoTime();
    List<Message> messages =
        write(
            "be read",
            sql ->
                sql.query(
                    CLAIM, JdbcOutbox::message, queue, maxCount, node, leases.millis(), maxBytes));
    messages.forEach(message -> leases.take(message.id(), began));
    return messages;
  }

  @Override
  public boolean holds(Message message) {
    return leases.holds(message.id());
  }

  private List<Long> renew(long[] ids) {
    return write(
        "renew its claims",
        sql -> sql.query(RENEW, row -> row.getLong(1), leases.millis(), ids, node));
  }

  /** A delivery stands whoever holds the row by now. Other news is the holder's to give. */
  @Override
  public void settle(List<Settlement> settlements, Instant now) {

    write(
        "record a delivery",
        sql -> {
          Set<Long> held =
              release(sql, ids(settlements.stream().filter(each -> !isDelivered(each))));
          record(
              sql,
              settlements.stream()
                  .filter(each -> isDelivered(each) || held.contains(each.message().id()))
                  .toList(),
              now);
          return held;
        });
    leases.end(ids(settlements.stream()));
  }

  private static long[] ids(Stream<Settlement> settlements) {
    return settlements.mapToLong(each -> each.message().id()).toArray();
  }

  private static boolean isDelivered(Settlement settlement) {
    return settlement.kind() == Settlement.Kind.DELIVERED;
  }

  /** Returns those that were still this node's. */
  private Set<Long> release(Sql sql, long[] ids) throws SQLException {
    return ids.length == 0
        ? Set.of()
        : Set.copyOf(sql.query(RELEASE, row -> row.getLong(1), ids, node));
  }

  @Override
  public void close() {
    long[] held = leases.close();
    try {
      if (held.length > 0) {
        write("end its claims", sql -> release(sql, held));
      }
    } finally {
      onClose.run();
    }
  }
}
