package example.magazine.demo;

import example.magazine.demo.StandIns.Call;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** The collector: it keeps the last events that were sent to GA4 and Meta. */
final class Inbox {
  private static final int KEPT = 50;

  record Received(String destination, String name, JsonNode event) {}

  private final Deque<Received> received = new ArrayDeque<>();

  Object ga4(Call call) {
    call.body()
        .path("events")
        .forEach(event -> add(new Received("GA4", event.path("name").asString(), event)));
    return Map.of();
  }

  Object meta(Call call) {
    JsonNode events = call.body().path("data");
    events.forEach(event -> add(new Received("Meta", event.path("event_name").asString(), event)));
    return Map.of("events_received", events.size());
  }

  synchronized List<Received> newestFirst() {
    return List.copyOf(received);
  }

  private synchronized void add(Received event) {
    received.addFirst(event);
    if (received.size() > KEPT) {
      received.removeLast();
    }
  }
}
