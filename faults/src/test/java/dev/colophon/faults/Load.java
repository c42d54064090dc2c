package dev.colophon.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Callers that post events without pause, and note the answers. With several nodes, every other
 * body goes to two of them, as a repeated webhook call would.
 */
final class Load implements AutoCloseable {
  private static final int CALLERS = 4;
  private static final int EVENTS_IN_A_BODY = 5;
  private static final int MILLIS_BETWEEN_BODIES = 40;
  private static final ObjectMapper JSON = new ObjectMapper();

  final Set<String> accepted = ConcurrentHashMap.newKeySet();

  /** Events that got a 503, or no answer. */
  final AtomicInteger refused = new AtomicInteger();

  volatile boolean clockMayJump;

  private final List<Node> nodes;
  private final AtomicInteger bodies = new AtomicInteger();
  private final ScheduledExecutorService callers = Executors.newScheduledThreadPool(CALLERS);
  private final List<String> wrongAnswers = new CopyOnWriteArrayList<>();

  @SuppressWarnings("FutureReturnValueIgnored") // They end with the executor.
  Load(List<Node> nodes) {
    this.nodes = nodes;
    for (int i = 0; i < CALLERS; i++) {
      callers.scheduleWithFixedDelay(this::call, 0, MILLIS_BETWEEN_BODIES, TimeUnit.MILLISECONDS);
    }
  }

  private void call() {
    int number = bodies.getAndIncrement();
    String body =
        IntStream.range(0, EVENTS_IN_A_BODY)
            .mapToObj(i -> event(number * EVENTS_IN_A_BODY + i))
            .collect(Collectors.joining());
    post(nodes.get(number % nodes.size()), body);
    if (nodes.size() > 1 && number % 2 == 0) {
      post(nodes.get((number + 1) % nodes.size()), body);
    }
  }

  /** GA4 merges a repeated purchase and no other event, so the two are retried differently. */
  private static String event(int number) {
    return """
        {"name": "%s", "id": "e%2$s", "params": {"ref": "e%2$s", "transaction_id": "%2$s", "currency": "EUR", "value": 5},
         "visitor": {"userId": "u%2$s", "customer": {"email": "buyer@example.com"}}}
        """
        .replace("\n ", " ")
        .formatted(number % 2 == 0 ? "purchase" : "sign_up", number);
  }

  private void post(Node node, String body) {
    String answer;
    try {
      answer = node.post(body).body();
    } catch (IOException nodeIsDown) {
      refused.addAndGet(EVENTS_IN_A_BODY);
      return;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return;
    }
    try {
      for (JsonNode receipt : JSON.readTree(answer).required("events")) {
        switch (receipt.path("status").asText()) {
          case "stored", "duplicate" -> accepted.add(receipt.path("id").asText());
          case "unavailable" -> refused.incrementAndGet();
          default -> {
            // The node stamps each event, and its clock may jump back before it checks the time.
            if (clockMayJump && receipt.toString().contains("time is in the future")) {
              refused.incrementAndGet();
            } else {
              wrongAnswers.add(receipt.toString());
            }
          }
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      wrongAnswers.add(answer);
    }
  }

  void awaitAccepted(int more) {
    int wanted = accepted.size() + more;
    Lab.until(more + " more events are accepted", () -> accepted.size() >= wanted);
  }

  void awaitRefused(int more) {
    int wanted = refused.get() + more;
    Lab.until(more + " more events are refused", () -> refused.get() >= wanted);
  }

  /** Lets the calls in progress end. */
  @Override
  public void close() {
    callers.shutdown();
    Lab.until("the callers have their answers", callers::isTerminated);
    assertThat(wrongAnswers).isEmpty();
  }
}
