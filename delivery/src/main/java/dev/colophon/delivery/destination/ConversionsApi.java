package dev.colophon.delivery.destination;

import dev.colophon.consent.Consent;
import dev.colophon.event.Event;
import dev.colophon.internal.JsonOutput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The destination that {@link Meta} builds. */
record ConversionsApi(
    String name, Endpoint endpoint, boolean limitedDataUse, @Nullable String testEventCode)
    implements Destination {
  private static final int MOST_EVENTS = 1000;

  @Override
  public Prepared prepare(Event event, Consent consent) {
    String skip = MetaMapping.reasonToSkip(event, consent);
    return skip != null
        ? Prepared.skipped(skip)
        : Refusal.orElse(() -> MetaMapping.map(event, consent, limitedDataUse));
  }

  @Override
  public Outcome send(List<String> payloads) throws InterruptedException {
    String test =
        testEventCode == null
            ? ""
            : ",\"test_event_code\":" + JsonOutput.PLAIN.write(testEventCode);
    return endpoint.post(
        "{\"data\":[" + String.join(",", payloads) + "]" + test + "}", MetaReplies::judge);
  }

  @Override
  public int maxBatchSize() {
    return MOST_EVENTS;
  }
}
