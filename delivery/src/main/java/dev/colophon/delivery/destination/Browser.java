package dev.colophon.delivery.destination;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.event.Event;
import dev.colophon.event.Visitor;
import dev.colophon.internal.Cookies;
import dev.colophon.internal.Emails;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What may be passed on of a visitor's browser: no e-mail address in a URL, and no bad address. */
final class Browser {
  static final Visitor UNKNOWN = Visitor.builder().build();

  private static final String OCTET = "(?:25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9])";
  private static final Pattern IP =
      Pattern.compile(
          OCTET + "(?:\\." + OCTET + "){3}|(?:\\p{XDigit}{0,4}:){2,7}[\\p{XDigit}.]{0,15}");

  private Browser() {}

  static Visitor visitorOf(Event event) {
    return requireNonNullElse(event.visitor(), UNKNOWN);
  }

  static @Nullable String url(Event event) {
    return address(event.params().get("page_location"), visitorOf(event).url());
  }

  static @Nullable String referrer(Event event) {
    return address(event.params().get("page_referrer"), visitorOf(event).referrer());
  }

  private static @Nullable String address(@Nullable Object param, @Nullable String visitors) {
    Object url = param != null ? param : visitors;
    return url == null ? null : Emails.redact(url.toString());
  }

  static @Nullable String ip(Visitor visitor) {
    String ip = requireNonNullElse(visitor.ip(), "").strip();
    return IP.matcher(ip).matches() ? ip : null;
  }

  /** Returns the visitor's region in upper case; empty if it is not known. */
  static String region(Visitor visitor) {
    return requireNonNullElse(visitor.region(), "").strip().toUpperCase(Locale.ROOT);
  }

  /** Returns the first group of the first cookie of that name that has the form. */
  static @Nullable String cookie(Visitor visitor, String name, Pattern form) {
    for (String value : Cookies.values(requireNonNullElse(visitor.cookies(), ""), name)) {
      Matcher parts = form.matcher(value);
      if (parts.matches()) {
        return parts.group(1);
      }
    }
    return null;
  }
}
