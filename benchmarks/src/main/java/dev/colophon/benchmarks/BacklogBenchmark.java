package dev.colophon.benchmarks;

import dev.colophon.delivery.Count;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.outbox.Outbox;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A tracker that starts on a backlog in SQLite, and delivers it to a GA4 that answers at once. */
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class BacklogBenchmark {
  @Benchmark
  public long small(Small backlog) {
    return backlog.drain();
  }

  @Benchmark
  public long large(Large backlog) {
    return backlog.drain();
  }

  /** A file with so many events, of which each invocation gets a copy. */
  @State(Scope.Benchmark)
  public abstract static class Stored {
    private final int events;
    private final Path folder = Purchases.newFolder();

    Stored(int events) {
      this.events = events;
      try (Tracker tracker = tracker("full.db", 503)) {
        Purchases.store(tracker, events);
      }
    }

    private Tracker tracker(String file, int status) {
      Outbox outbox = Outbox.open("jdbc:sqlite:" + folder.resolve(file));
      return Tracker.builder().destination(Purchases.ga4(status)).outbox(outbox).build();
    }

    @Setup(Level.Invocation)
    public void copy() throws IOException {
      Path copy =
          Files.copy(
              folder.resolve("full.db"),
              folder.resolve("copy.db"),
              StandardCopyOption.REPLACE_EXISTING);
      try (FileChannel file = FileChannel.open(copy, StandardOpenOption.WRITE)) {
        file.force(true);
      }
    }

    long drain() {
      Tracker tracker = tracker("copy.db", 204);
      try (tracker) {
        tracker.flush(Duration.ofMinutes(5));
      }
      long delivered = tracker.status().count(Count.Kind.DELIVERED);
      if (delivered != events) {
        throw new IllegalStateException(delivered + " of " + events + " were delivered");
      }
      return delivered;
    }

    @TearDown
    public void close() throws IOException {
      Purchases.delete(folder);
    }
  }

  public static class Small extends Stored {
    public Small() {
      super(10_000);
    }
  }

  public static class Large extends Stored {
    public Large() {
      super(100_000);
    }
  }
}
