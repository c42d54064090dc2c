package dev.colophon.delivery.destination;

import dev.colophon.consent.Consent;
import dev.colophon.event.Event;
import dev.colophon.event.Visitor;
import dev.colophon.internal.Values;
import dev.colophon.internal.event.FlatParams;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parameters that Meta's tag in a server container reads. */
record MetaTagKeys(boolean limitedDataUse, @Nullable String testEventCode) {
  private static final String CUSTOM_DATA = "x-fb-cd-";

  /** The tag finds the rest of {@code custom_data} among GA4's own parameters. */
  private static final List<String> CUSTOM_DATA_KEYS =
      List.of(
          "content_category",
          "content_ids",
          "content_name",
          "content_type",
          "contents",
          "num_items",
          "predicted_ltv",
          "status",
          "delivery_category");

  /** Tells whether a parameter is one that only a server container takes. */
  static boolean isOne(String param) {
    return param.startsWith(CUSTOM_DATA);
  }

  /** Where consent does not allow Meta, there is only the event's id. */
  Map<String, Object> of(Event event, Consent consent) {
    if (MetaMapping.reasonToSkip(event, consent) != null) {
      return Map.of("event_id", event.id());
    }
    Visitor visitor = Browser.visitorOf(event);
    Values.Sparse keys =
        Values.sparse()
            .put("event_id", event.id())
            .put("event_time", event.time().getEpochSecond())
            .put("action_source", MetaMapping.actionSource(event))
            .put("test_event_code", testEventCode)
            .put("x-fb-ck-fbp", MetaUserData.fbp(visitor))
            .put("x-fb-ck-fbc", MetaUserData.fbc(event));
    MetaUserData.hashed(visitor).forEach((key, hash) -> keys.put("x-fb-ud-" + key, hash));
    Map<String, Object> customData = MetaCustomData.of(event);
    CUSTOM_DATA_KEYS.forEach(key -> keys.put(CUSTOM_DATA + key, customData.get(key)));
    FlatParams.redacted(event).forEach((key, value) -> keys.put(key, isOne(key) ? value : null));
    if (limitedDataUse) {
      keys.map().putAll(MetaMapping.limitedDataUse(visitor));
    }
    return keys.map();
  }
}
