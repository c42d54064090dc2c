package dev.colophon.delivery.destination;

import dev.colophon.consent.Consent;
import dev.colophon.event.Event;
import java.util.List;

/**
 * A service that takes events. It first prepares each event, and later sends batches of what it
 * prepared. Only that is stored in between, so leave secrets and plain personal data out of it.
 *
 * <p>The tracker does the batching, the retries and the counting. It calls both methods from its
 * own threads, and {@link #send} from several at once.
 */
public interface Destination {
  /**
   * Returns the name for {@link Event#to}, the outbox and the metrics: letters, digits, - and _.
   */
  String name();

  /**
   * Checks, maps and hashes an event. It must be quick, so it does no network or disk work.
   *
   * @param consent what was decided for this event. Skip the event if that does not allow it
   */
  Prepared prepare(Event event, Consent consent);

  /**
   * Sends payloads of one {@linkplain Prepared#inGroup group} in one attempt. An exception counts
   * as {@link Outcome#uncertain}.
   */
  Outcome send(List<String> payloads) throws InterruptedException;

  /** Returns the most payloads in a batch. */
  default int maxBatchSize() {
    return 100;
  }

  /** Returns the most UTF-8 bytes in a batch's payloads. One that is larger goes alone. */
  default int maxBatchBytes() {
    return 1_000_000;
  }

  /** Returns the version that is stored with each payload. Raise it when their form changes. */
  default int payloadVersion() {
    return 1;
  }

  /** Rewrites a payload that an earlier version stored. If this throws, the message is parked. */
  default String upgrade(String payload, int version) {
    throw new UnsupportedOperationException("no upgrade from version " + version);
  }
}
