package dev.colophon.delivery.destination;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.consent.Consent;
import dev.colophon.consent.ConsentKey;
import dev.colophon.delivery.internal.ClientIds;
import dev.colophon.event.Customer;
import dev.colophon.event.Event;
import dev.colophon.event.Visitor;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Emails;
import dev.colophon.internal.Values;
import java.time.Duration;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns an event into the body of a Measurement Protocol request that holds it alone.
 *
 * @param measurementId picks the session's cookie
 * @param metaTag what goes to a server container as it is, past GA4's own limits
 */
record Ga4Mapping(
    @Nullable String measurementId,
    int longestValue,
    boolean debug,
    boolean sendIp,
    boolean requireClientId,
    boolean retryUncertain,
    @Nullable MetaTagKeys metaTag) {
  static final int LONGEST_VALUE = 100;
  static final int LONGEST_VALUE_ON_360 = 500;

  // Google re-dates what is older than 72 hours. The margin is for the time on the way.
  private static final Duration MAX_AGE = Duration.ofDays(3).minusMinutes(10);
  private static final int LONGEST_USER_ID = 256;
  private static final Pattern MEASUREMENT_ID = Pattern.compile("G-[A-Z0-9]{4,}");
  private static final Pattern REGION = Pattern.compile("([A-Z]{2})(-[A-Z0-9]{1,3})?");

  static String checkedMeasurementId(String id) {
    // The message does not quote it: a secret in the wrong place would reach the log.
    Checks.require(
        id != null && MEASUREMENT_ID.matcher(id).matches(),
        "the measurement id must be of the form G-ABC123XYZ9");
    return id;
  }

  Prepared prepare(Event event, Consent consent) {
    if (!consent.allows(ConsentKey.ANALYTICS_STORAGE)) {
      return Prepared.skipped("consent");
    }
    String clientId = clientId(event);
    return clientId == null
        ? Prepared.skipped("no_client_id")
        : Refusal.orElse(() -> map(event, consent, clientId));
  }

  private @Nullable String clientId(Event event) {
    Visitor visitor = Browser.visitorOf(event);
    String known = Ga4Ids.clientId(visitor);
    return known != null || requireClientId
        ? known
        : ClientIds.derive(requireNonNullElse(visitor.userId(), event.id()));
  }

  private Prepared map(Event event, Consent consent, String clientId) {
    Ga4Names.checkEvent(event.name());
    Refusal.unless(!holdsAddress(clientId), "visitor.clientId must not be an e-mail address");
    List<String> notes = new ArrayList<>();
    Ga4Params fitter = new Ga4Params(longestValue, notes);
    Map<String, Object> params = fitter.of(event, sessionParams(event));
    params.putAll(metaTag == null ? Map.of() : metaTag.of(event, consent));
    Visitor visitor = Browser.visitorOf(event);
    String userId = userId(visitor, notes);
    String ip = sendIp ? Browser.ip(visitor) : null;
    Map<String, Object> user =
        Values.sparse()
            .put("client_id", clientId)
            .put("user_id", userId)
            .put("user_properties", fitter.userProperties(visitor))
            .put("user_data", userData(visitor, userId, consent, notes))
            .put("consent", consentStates(consent))
            .put("ip_override", ip)
            // A location wins over an address, which tells the city too.
            .put("user_location", ip == null ? location(visitor) : null)
            .put("user_agent", visitor.userAgent())
            .map();
    long micros =
        event.time().getEpochSecond() * 1_000_000
            + event.time().getLong(ChronoField.MICRO_OF_SECOND);
    Map<String, Object> body =
        Values.sparse()
            .put("name", event.name())
            .put("timestamp_micros", micros)
            .put("params", params)
            .map();
    return MeasurementProtocol.payload(user, body)
        .expiringAt(event.time().plus(MAX_AGE))
        .withRepeatable(retryUncertain || event.name().equals("purchase"))
        .withNotes(notes);
  }

  private Map<String, Object> sessionParams(Event event) {
    return Values.sparse()
        .put("session_id", Ga4Ids.sessionId(Browser.visitorOf(event), measurementId))
        // The least that makes the user show in Realtime and DebugView.
        .put("engagement_time_msec", 1)
        .put("debug_mode", debug ? true : null)
        .put("page_location", Browser.url(event))
        .put("page_referrer", Browser.referrer(event))
        .map();
  }

  private static @Nullable String userId(Visitor visitor, List<String> notes) {
    String id = visitor.userId();
    if (id != null && holdsAddress(id)) {
      notes.add("left out visitor.userId, which is an e-mail address");
      return null;
    }
    Refusal.unless(
        id == null || id.length() <= LONGEST_USER_ID,
        "visitor.userId is longer than " + LONGEST_USER_ID + " characters");
    return id;
  }

  private static boolean holdsAddress(String text) {
    return !Emails.redact(text).equals(text);
  }

  private static @Nullable Map<String, Object> userData(
      Visitor visitor, @Nullable String userId, Consent consent, List<String> notes) {
    Customer customer = visitor.customer();
    if (customer == null || !consent.allows(ConsentKey.AD_USER_DATA)) {
      return null;
    }
    if (userId == null) {
      notes.add("left out the customer, whom GA4 takes only with visitor.userId");
      return null;
    }
    return Ga4UserData.of(customer);
  }

  private static Map<String, Object> consentStates(Consent consent) {
    Map<String, Object> states = new LinkedHashMap<>();
    for (ConsentKey key : List.of(ConsentKey.AD_USER_DATA, ConsentKey.AD_PERSONALIZATION)) {
      if (consent.states(key)) {
        states.put(key.toString(), consent.allows(key) ? "GRANTED" : "DENIED");
      }
    }
    return states;
  }

  private static @Nullable Map<String, Object> location(Visitor visitor) {
    Matcher region = REGION.matcher(Browser.region(visitor));
    return region.matches()
        ? Values.sparse()
            .put("country_id", region.group(1))
            .put("region_id", region.group(2) == null ? null : region.group())
            .map()
        : null;
  }
}
