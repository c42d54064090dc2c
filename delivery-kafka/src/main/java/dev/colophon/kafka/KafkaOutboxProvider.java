package dev.colophon.kafka;

import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.delivery.outbox.OutboxProvider;
import java.util.ServiceLoader;

/** Opens {@code kafka:} URLs for {@link Outbox#open}. There is no need to call it yourself. */
public final class KafkaOutboxProvider implements OutboxProvider {
  /** For {@link ServiceLoader}. */
  public KafkaOutboxProvider() {}

  @Override
  public String scheme() {
    return "kafka";
  }

  @Override
  public Outbox open(String url) {
    return KafkaOutbox.open(KafkaUrl.parse(url));
  }
}
