package dev.colophon.delivery;

import dev.colophon.content.Content;
import dev.colophon.delivery.internal.ClientIds;
import dev.colophon.event.Event;
import dev.colophon.event.Params;
import dev.colophon.event.Visitor;
import dev.colophon.internal.Digests;
import dev.colophon.webhook.ContentChange;
import java.util.Objects;

/** Makes the {@code content_event}s of one source, which has a GA4 client id of its own. */
final class ChangeEvents {
  private final String source;
  private final Visitor visitor;

  ChangeEvents(String source) {
    this.source = source;
    visitor = Visitor.builder().clientId(ClientIds.derive("source:" + source)).build();
  }

  Event of(ContentChange change) {
    Content content = change.content();
    return Event.of("content_event")
        .withId(source + "-" + Digests.key(change.key()))
        .with(Params.ACTION, change.action().toString())
        .with(Params.CONTENT_SOURCE, content.source())
        .with(Params.CONTENT_TYPE, content.type())
        .with(Params.CONTENT_ID, content.id())
        .with(Params.CONTENT_STAGE, Objects.toString(content.status(), null))
        .with(Params.CONTENT_TITLE, content.title())
        .with(Params.CONTENT_LOCALE, content.locale())
        .on(content)
        .by(visitor);
  }
}
