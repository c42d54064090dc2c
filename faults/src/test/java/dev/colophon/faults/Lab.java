package dev.colophon.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.colophon.delivery.testing.internal.Folders;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;

/** The processes of one run: a store, its nodes, a vendor, and the load on them. */
final class Lab implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<String> DESTINATIONS = List.of("ga4", "meta");

  final Path folder;
  final Store store;
  final Vendor vendor = new Vendor();
  final List<Node> nodes = new ArrayList<>();
  Load load;

  /** What a fault has measured beside the counts. */
  String note;

  /** How many events GA4 may get twice. Meta, which merges them, may then get any twice. */
  int mayDoubleInGa4;

  /** The share of the accepted events that the fault may park. */
  double mayPark;

  Lab(Store.Kind kind) throws Exception {
    folder = Files.createTempDirectory("colophon-faults");
    store = kind.in(folder);
    store.start();
  }

  /** Starts nodes together, and then the load. */
  void start(int count, Duration timeout, Map<String, String> environment) throws IOException {
    Files.writeString(
        folder.resolve("colophon.yml"),
        """
        destinations:
          ga4: {measurement-id: G-ABC123XYZ9, api-secret: secret, endpoint: "%1$s/mp/collect", timeout: %2$ss}
          meta: {pixel-id: "123456789012345", access-token: token, endpoint: "%1$s", timeout: %2$ss}
        delivery: {batch-delay: 100ms, first-retry: 100ms, longest-retry: 1s}
        outbox: {url: "%3$s"}
        server: {api-key: %4$s}
        """
            .formatted(vendor.url(), timeout.toSeconds(), store.url(), Node.API_KEY));
    List<Child> starting = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      nodes.add(new Node(folder));
      nodes.get(i).environment.putAll(environment);
      starting.add(nodes.get(i).start());
    }
    starting.forEach(Child::awaitListening);
    load = new Load(nodes);
    load.awaitAccepted(200);
  }

  void start(int count) throws IOException {
    start(count, Duration.ofSeconds(10), Map.of());
  }

  /** Returns the node that no fault leaves dead. */
  Node node() {
    return nodes.get(0);
  }

  /** Changes the vendor's mood, and waits until some requests have met it. */
  void turn(Vendor.Mood mood, int requests) {
    int wanted = vendor.requests.getOrDefault(mood, 0) + requests;
    vendor.mood = mood;
    until(
        "the vendor is asked while " + mood, () -> vendor.requests.getOrDefault(mood, 0) >= wanted);
  }

  /** Stops the load, and waits until nothing waits in the outbox. */
  void drain() {
    load.close();
    await("the outbox is empty")
        .pollInterval(Duration.ofMillis(300))
        .atMost(Duration.ofMinutes(2))
        .until(this::isEmpty);
  }

  private boolean isEmpty() throws IOException, InterruptedException {
    HttpResponse<String> health = node().health();
    return health.statusCode() == 200
        && JSON.readTree(health.body()).findValues("waiting").stream()
            .allMatch(count -> count.asLong() == 0);
  }

  Tally tally() throws IOException, InterruptedException {
    drain();
    Set<String> parked = new HashSet<>();
    if (!store.url().equals("memory")) {
      for (String line : node().run("outbox", "list").result()) {
        JsonNode message = JSON.readTree(line);
        parked.add(
            message.required("destination").asText() + "/" + message.required("eventId").asText());
      }
    }
    List<String> accepted =
        load.accepted.stream()
            .flatMap(id -> DESTINATIONS.stream().map(name -> name + "/" + id))
            .toList();
    return Tally.of(
        accepted, load.refused.longValue() * DESTINATIONS.size(), vendor.counted, parked);
  }

  static void until(String what, Callable<Boolean> condition) {
    await(what).pollInterval(Duration.ofMillis(10)).atMost(Duration.ofMinutes(2)).until(condition);
  }

  /** Runs a program to its end, and returns what it printed. */
  static String run(String... command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.strip();
  }

  @Override
  public void close() throws IOException {
    nodes.forEach(Node::close);
    try (store;
        vendor) {
      if (load != null) {
        load.close();
      }
    }
    Folders.delete(folder);
  }
}
