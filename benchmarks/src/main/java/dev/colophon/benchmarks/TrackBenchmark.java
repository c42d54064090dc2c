package dev.colophon.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.colophon.delivery.Receipt;
import dev.colophon.delivery.Tracker;
import dev.colophon.event.Event;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;

/**
 * What {@code track} costs its caller, against Jackson writing the same event. Events come in
 * bursts and the tracker catches up in between, so that each one is stored and none is turned away.
 */
@State(Scope.Benchmark)
public class TrackBenchmark {
  private static final int BURST = 500;

  private final Tracker tracker =
      Tracker.builder().destination(Purchases.ga4(200)).destination(Purchases.meta(200)).build();
  private final ObjectMapper mapper = new ObjectMapper();
  private final List<CompletableFuture<Receipt>> receipts = new ArrayList<>(BURST);
  private List<Event> events = List.of();
  private Object eventAsMap = Map.of();

  @Setup
  public void readTheEventAsAMap() throws IOException {
    eventAsMap = mapper.readValue(Purchases.next().toJson(), Object.class);
  }

  @Setup(Level.Invocation)
  public void catchUp() {
    receipts.forEach(receipt -> Purchases.stored(receipt.join()));
    receipts.clear();
    tracker.flush(Duration.ofMinutes(1));
    events = Stream.generate(Purchases::next).limit(BURST).toList();
  }

  @TearDown
  public void close() {
    tracker.close();
  }

  @Benchmark
  @OperationsPerInvocation(BURST)
  public void colophon() {
    for (Event event : events) {
      receipts.add(tracker.track(event));
    }
  }

  @Benchmark
  @OperationsPerInvocation(BURST)
  public void jackson(Blackhole sink) throws IOException {
    for (int i = 0; i < BURST; i++) {
      sink.consume(mapper.writeValueAsBytes(eventAsMap));
    }
  }
}
