package dev.colophon.cli;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.Limits;
import dev.colophon.cli.EventReader.Found;
import dev.colophon.delivery.Receipt;
import dev.colophon.delivery.Receipt.Status;
import dev.colophon.delivery.Tracker;
import dev.colophon.event.Event;
import dev.colophon.internal.Digests;
import dev.colophon.internal.Values;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Answers {@code POST /events}. */
final class EventsRoute {
  private static final int MOST_EVENTS = 5000;
  private static final Duration TIME_TO_STORE = Duration.ofSeconds(10);
  private static final Pattern BEARER = Pattern.compile("(?i)bearer +(.+)");

  private final String apiKey;
  private final Tracker tracker;
  private final Limits limits;

  EventsRoute(String apiKey, Tracker tracker, Limits limits) {
    this.apiKey = apiKey;
    this.tracker = tracker;
    this.limits = limits;
  }

  boolean admits(@Nullable String authorization) {
    Matcher bearer = BEARER.matcher(requireNonNullElse(authorization, "").strip());
    return bearer.matches() && Digests.sameSecret(bearer.group(1), apiKey);
  }

  /** Reads the whole body before it stores anything, so that a mended body can be sent again. */
  Reply receive(byte[] body) {
    try {
      return receive(new EventReader(new ByteArrayInputStream(body), limits));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Reply receive(EventReader reader) throws IOException {
    List<Event> events = new ArrayList<>();
    for (Found found = reader.next(); found != null; found = reader.next()) {
      Event event = found.event();
      if (event == null) {
        return Reply.error(400, found.place() + ": " + found.problem());
      }
      if (events.size() == MOST_EVENTS) {
        return Reply.error(413, "the body holds more than the limit of " + MOST_EVENTS + " events");
      }
      events.add(event);
    }
    return events.isEmpty() ? Reply.error(400, "the body holds no events") : store(events);
  }

  private Reply store(List<Event> events) {
    List<CompletableFuture<Receipt>> pending = events.stream().map(tracker::track).toList();
    CompletableFuture.allOf(pending.toArray(CompletableFuture<?>[]::new))
        .completeOnTimeout(null, TIME_TO_STORE.toMillis(), TimeUnit.MILLISECONDS)
        .join();
    Set<Status> statuses = EnumSet.noneOf(Status.class);
    List<Map<String, Object>> results = new ArrayList<>();
    for (int i = 0; i < events.size(); i++) {
      Receipt receipt = pending.get(i).isDone() ? pending.get(i).join() : null;
      Status status = receipt == null ? Status.UNAVAILABLE : receipt.status();
      statuses.add(status);
      results.add(
          Values.sparse()
              .put("id", events.get(i).id())
              .put("status", status)
              .put(
                  "problems",
                  receipt == null
                      ? List.of("the outbox did not answer in time")
                      : receipt.problems())
              .put("notes", receipt == null ? null : receipt.notes())
              .map());
    }
    int code =
        statuses.contains(Status.UNAVAILABLE) ? 503 : statuses.contains(Status.REFUSED) ? 422 : 200;
    return Reply.of(code, Map.of("events", results));
  }
}
