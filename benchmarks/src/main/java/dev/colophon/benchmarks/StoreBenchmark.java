package dev.colophon.benchmarks;

import dev.colophon.delivery.Receipt;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.event.Event;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/**
 * 64 callers that each wait until their event is on the disk. The baseline commits one row of ready
 * JSON for each, as durably. Neither side delivers: the tracker's destination is down.
 */
@Threads(64)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
public class StoreBenchmark {
  @Benchmark
  public Receipt colophon(Tracked state) {
    return Purchases.stored(state.tracker.track(Purchases.next()).join());
  }

  @Benchmark
  public int oneInsertACommit(Plain state) throws SQLException {
    Event event = Purchases.next();
    String json = event.toJson();
    state.turn.lock();
    try {
      state.insert.setString(1, event.id());
      state.insert.setString(2, json);
      return state.insert.executeUpdate();
    } finally {
      state.turn.unlock();
    }
  }

  @State(Scope.Benchmark)
  public static class Tracked {
    private final Path folder;
    private final Tracker tracker;

    public Tracked() {
      folder = Purchases.newFolder();
      Outbox outbox = Outbox.open("jdbc:sqlite:" + folder.resolve("outbox.db"));
      tracker = Tracker.builder().destination(Purchases.ga4(503)).outbox(outbox).build();
    }

    @TearDown
    public void close() throws IOException {
      tracker.close();
      Purchases.delete(folder);
    }
  }

  @State(Scope.Benchmark)
  public static class Plain {
    private final Path folder;
    // Fair, as a caller that starves would raise the average time.
    private final Lock turn = new ReentrantLock(true);
    private final Connection connection;
    private final PreparedStatement insert;

    public Plain() {
      folder = Purchases.newFolder();
      try {
        connection =
            DriverManager.getConnection(
                "jdbc:sqlite:" + folder.resolve("plain.db") + "?journal_mode=WAL&synchronous=FULL");
        try (Statement statement = connection.createStatement()) {
          statement.execute("CREATE TABLE events (id TEXT UNIQUE, payload TEXT)");
        }
        insert = connection.prepareStatement("INSERT INTO events VALUES (?, ?)");
      } catch (SQLException e) {
        throw new IllegalStateException(e);
      }
    }

    @TearDown
    public void close() throws IOException, SQLException {
      connection.close();
      Purchases.delete(folder);
    }
  }
}
