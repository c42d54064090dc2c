package dev.colophon.webhook;

import java.util.List;

/** What one verified webhook call reports. Immutable. */
public final class WebhookPayload {
  private final List<ContentChange> changes;

  private WebhookPayload(List<ContentChange> changes) {
    this.changes = List.copyOf(changes);
  }

  /** Returns the payload of a call that reports these changes. */
  public static WebhookPayload of(List<ContentChange> changes) {
    return new WebhookPayload(changes);
  }

  /** Returns the payload of a call that is about something else than entries. */
  public static WebhookPayload empty() {
    return of(List.of());
  }

  /** Returns every change, whatever its {@linkplain ContentChange#traits traits}. */
  public List<ContentChange> changes() {
    return changes;
  }
}
