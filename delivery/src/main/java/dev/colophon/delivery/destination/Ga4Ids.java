package dev.colophon.delivery.destination;

import dev.colophon.event.Visitor;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** GA4's client and session ids: as given, else from its cookies. */
final class Ga4Ids {
  private static final Pattern CLIENT_COOKIE =
      Pattern.compile("GA1\\.\\d+(?:-\\d+)?\\.([!-~&&[^@]]{1,256})");
  private static final Pattern SESSION_COOKIE =
      Pattern.compile("(?:GS1\\.[\\d-]+\\.|GS2\\.[\\d-]+\\.(?:.*?\\$)??s)(\\d{1,20})(?:[.$].*)?");
  private static final Pattern DIGITS = Pattern.compile("\\d{1,20}");

  private Ga4Ids() {}

  static @Nullable String clientId(Visitor visitor) {
    String given = visitor.clientId();
    if (given == null) {
      return Browser.cookie(visitor, "_ga", CLIENT_COOKIE);
    }
    Matcher wholeCookie = CLIENT_COOKIE.matcher(given.strip());
    return wholeCookie.matches() ? wholeCookie.group(1) : given.strip();
  }

  static @Nullable String sessionId(Visitor visitor, @Nullable String measurementId) {
    String given = visitor.sessionId();
    if (given != null) {
      Refusal.unless(
          DIGITS.matcher(given.strip()).matches(), "visitor.sessionId must be digits alone");
      return given.strip();
    }
    return measurementId == null
        ? null
        : Browser.cookie(visitor, "_ga_" + measurementId.substring("G-".length()), SESSION_COOKIE);
  }
}
