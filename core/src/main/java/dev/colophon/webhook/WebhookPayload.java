package dev.colophon.webhook;

import static java.util.Objects.requireNonNull;

import dev.colophon.event.Event;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one verified webhook call reports. Immutable. */
public final class WebhookPayload {
  private final List<ContentChange> changes;

  private final @Nullable Event event;

  private WebhookPayload(List<ContentChange> changes, @Nullable Event event) {
    this.event = event;
    this.changes = List.copyOf(changes);
  }

  /** Returns the payload of a call that reports these changes. */
  public static WebhookPayload of(List<ContentChange> changes) {
    return new WebhookPayload(changes, null);
  }

  /** Returns the payload of a call that reports what a visitor did, such as a purchase. */
  public static WebhookPayload of(Event event) {
    return new WebhookPayload(List.of(), requireNonNull(event, "event"));
  }

  /** Returns the payload of a call that is about something else than entries. */
  public static WebhookPayload empty() {
    return of(List.of());
  }

  /** Returns every change, whatever its {@linkplain ContentChange#traits traits}. */
  public List<ContentChange> changes() {
    return changes;
  }

  /** Returns what a visitor did, if the call reports that in place of changes. */
  public @Nullable Event event() {
    return event;
  }
}
