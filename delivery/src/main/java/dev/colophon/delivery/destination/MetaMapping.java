package dev.colophon.delivery.destination;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.consent.Consent;
import dev.colophon.consent.ConsentKey;
import dev.colophon.event.ActionSource;
import dev.colophon.event.Event;
import dev.colophon.event.Visitor;
import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.Values;
import dev.colophon.internal.event.MetaNames;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns an event into one of the Conversions API's. */
final class MetaMapping {
  private static final int LONGEST_NAME = 50;

  // One event that is too old fails its whole request. The margin is for the time on the way.
  private static final Duration MAX_AGE = Duration.ofDays(7).minusMinutes(10);
  private static final Duration MAX_AGE_IN_A_STORE = Duration.ofDays(62).minusMinutes(10);

  /** Meta numbers these states from 1000. */
  private static final List<String> LIMITED_STATES =
      List.of(
          "US-CA", "US-CO", "US-CT", "US-FL", "US-OR", "US-TX", "US-MT", "US-DE", "US-NE", "US-NH",
          "US-NJ");

  // Our own limit, so that every outbox has room for an event.
  private static final int LARGEST_EVENT = 500_000;

  private MetaMapping() {}

  static @Nullable String reasonToSkip(Event event, Consent consent) {
    if (event.name().equals("content_event")) {
      return "not_applicable";
    }
    return consent.allows(ConsentKey.AD_STORAGE) && consent.allows(ConsentKey.AD_USER_DATA)
        ? null
        : "consent";
  }

  static Prepared map(Event event, Consent consent, boolean limitedDataUse) {
    String name = MetaNames.STANDARD.getOrDefault(event.name(), event.name());
    ActionSource source = actionSource(event);
    Map<String, Object> userData = MetaUserData.of(event);
    Map<String, Object> customData = MetaCustomData.of(event);
    Refusal.unless(
        name.length() <= LONGEST_NAME,
        "the event name is longer than " + LONGEST_NAME + " characters");
    Refusal.unless(
        !name.equals("Purchase")
            || (customData.containsKey("value") && customData.containsKey("currency")),
        "a purchase needs a value and a currency");
    Refusal.unless(
        source != ActionSource.WEBSITE
            || (Browser.url(event) != null && userData.containsKey("client_user_agent")),
        "an event on a website needs visitor.url and visitor.userAgent; set actionSource if it happened elsewhere");
    Refusal.unless(
        MetaUserData.isEnough(userData.keySet()),
        "too little is known to match a person; give the visitor's ip, cookies, userId, or the customer's email or phone");
    Map<String, Object> body =
        Values.sparse()
            .put("event_name", name)
            .put("event_time", event.time().getEpochSecond())
            .put("event_id", event.id())
            .put("action_source", source)
            .put("event_source_url", Browser.url(event))
            .put("referrer_url", Browser.referrer(event))
            .put("opt_out", consent.allows(ConsentKey.AD_PERSONALIZATION) ? null : true)
            .put("user_data", userData)
            .put("custom_data", customData)
            .map();
    if (limitedDataUse) {
      body.putAll(limitedDataUse(Browser.visitorOf(event)));
    }
    List<String> missing = missingKeys(userData);
    String payload = JsonOutput.PLAIN.write(body);
    Refusal.unless(
        payload.getBytes(UTF_8).length <= LARGEST_EVENT,
        "the event is larger than the limit of 500 kB");
    return Prepared.of(payload)
        .expiringAt(
            event.time().plus(source == ActionSource.PHYSICAL_STORE ? MAX_AGE_IN_A_STORE : MAX_AGE))
        .withRepeatable(true)
        .withNotes(
            missing.isEmpty()
                ? List.of()
                : List.of("lacks the match keys " + String.join(", ", missing)));
  }

  static List<String> missingKeys(Map<String, Object> userData) {
    return MetaUserData.KEYS.stream().filter(key -> !userData.containsKey(key)).toList();
  }

  static ActionSource actionSource(Event event) {
    boolean inBrowser = Browser.url(event) != null || Browser.visitorOf(event).userAgent() != null;
    return requireNonNullElse(
        event.actionSource(), inBrowser ? ActionSource.WEBSITE : ActionSource.SYSTEM_GENERATED);
  }

  /** With zeros, Meta finds the state from the IP address. */
  static Map<String, Object> limitedDataUse(Visitor visitor) {
    int state = LIMITED_STATES.indexOf(Browser.region(visitor));
    return Values.sparse()
        .put("data_processing_options", List.of("LDU"))
        .put("data_processing_options_country", state < 0 ? 0 : 1)
        .put("data_processing_options_state", state < 0 ? 0 : 1000 + state)
        .map();
  }
}
