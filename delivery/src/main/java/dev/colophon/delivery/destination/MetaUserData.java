package dev.colophon.delivery.destination;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.event.Customer;
import dev.colophon.event.Event;
import dev.colophon.event.Visitor;
import dev.colophon.internal.Text;
import dev.colophon.internal.Values;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Meta's {@code user_data}: the match keys, each normalised by its own rule. */
final class MetaUserData {
  /** Every match key that an event can give, the most telling first. */
  static final List<String> KEYS =
      List.of(
          "em",
          "ph",
          "fbc",
          "external_id",
          "fbp",
          "client_ip_address",
          "client_user_agent",
          "fn",
          "ln",
          "db",
          "ge",
          "ct",
          "st",
          "zp",
          "country");

  /** Meta refuses an event whose keys all lie within one of these sets. */
  private static final List<Set<String>> TOO_BROAD =
      List.of(
          Set.of("ct", "country", "st", "zp", "ge", "client_user_agent"),
          Set.of("db", "client_user_agent"),
          Set.of("fn", "ge"),
          Set.of("ln", "ge"));

  private static final Customer NOBODY = Customer.builder().build();
  private static final String APPENDIX = "(?:\\.(?:[\\w-]{2}|[\\w-]{8}))?";
  private static final Pattern FBP =
      Pattern.compile("(fb\\.\\d\\.\\d{1,16}\\.\\d{1,32}" + APPENDIX + ")");
  private static final Pattern FBC =
      Pattern.compile("(fb\\.\\d\\.\\d{1,16}\\.[\\w-]+" + APPENDIX + ")");
  private static final Pattern CLICK_ID = Pattern.compile("[?&]fbclid=([\\w-]+)(?:[&#]|$)");
  private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]");
  private static final Pattern STATE_CODE = Pattern.compile("(?:us)?([a-z]{2})");
  private static final Pattern ZIP_PLUS_FOUR = Pattern.compile("\\d{5}\\p{Pd}\\d{4}");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})(?:(\\d\\d)(\\d\\d)|[-/. ](\\d\\d?)[-/. ](\\d\\d?)(?:[t ]\\d.*)?)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)[-/. ]+(\\d\\d?)[-/. ]+(\\d{4})");

  private MetaUserData() {}

  static Map<String, Object> of(Event event) {
    Visitor visitor = Browser.visitorOf(event);
    Map<String, Object> keys = hashed(visitor);
    keys.putAll(
        Values.sparse()
            .put("client_ip_address", Browser.ip(visitor))
            .put("client_user_agent", visitor.userAgent())
            .put("fbp", fbp(visitor))
            .put("fbc", fbc(event))
            .map());
    return keys;
  }

  static boolean isEnough(Set<String> keys) {
    return TOO_BROAD.stream().noneMatch(broad -> broad.containsAll(keys));
  }

  static Map<String, Object> hashed(Visitor visitor) {
    Customer customer = requireNonNullElse(visitor.customer(), NOBODY);
    String country = Countries.code(customer.country());
    boolean inUs = "US".equals(country);
    String externalId = customer.externalId() != null ? customer.externalId() : visitor.userId();
    return Values.sparse()
        .put("em", Details.hash(customer.email(), Details::email))
        .put("ph", Details.hash(customer.phone(), phone -> Phones.digits(phone, country)))
        .put("fn", Details.hash(customer.firstName(), MetaUserData::letters))
        .put("ln", Details.hash(customer.lastName(), MetaUserData::letters))
        .put("ct", Details.hash(customer.city(), MetaUserData::letters))
        .put(
            "st",
            Details.hash(customer.region(), inUs ? MetaUserData::usState : MetaUserData::letters))
        .put("zp", Details.hash(customer.postalCode(), code -> postalCode(code, inUs)))
        .put(
            "country",
            Details.hash(
                customer.country(),
                name -> requireNonNullElse(country, "").toLowerCase(Locale.ROOT)))
        .put("db", Details.hash(customer.birthDate(), MetaUserData::birthDate))
        .put("ge", Details.hash(customer.gender(), MetaUserData::gender))
        .put("external_id", Details.hashKeepingCase(externalId, id -> id))
        .map();
  }

  /** Only the browser's own is sent: one that was made up here would match no one. */
  static @Nullable String fbp(Visitor visitor) {
    return Browser.cookie(visitor, "_fbp", FBP);
  }

  /** Returns the cookie's, unless the page's address holds a newer click. */
  static @Nullable String fbc(Event event) {
    String cookie = Browser.cookie(Browser.visitorOf(event), "_fbc", FBC);
    Matcher click = CLICK_ID.matcher(requireNonNullElse(Browser.url(event), ""));
    if (!click.find() || (cookie != null && cookie.split("\\.", -1)[3].equals(click.group(1)))) {
      return cookie;
    }
    return "fb.1." + event.time().toEpochMilli() + "." + click.group(1);
  }

  private static String letters(String text) {
    return NOT_A_LETTER.matcher(text).replaceAll("");
  }

  private static String usState(String text) {
    String name = letters(text);
    Matcher code = STATE_CODE.matcher(name);
    return code.matches() ? code.group(1) : requireNonNullElse(Countries.usState(name), "");
  }

  private static String postalCode(String text, boolean inUs) {
    String given = Details.asciiDigits(text);
    // Japanese keyboards type the dash as a length mark, which counts as a letter.
    String code = letters(given).replace("ー", "");
    return inUs || ZIP_PLUS_FOUR.matcher(given).matches() ? Text.cut(code, 5) : code;
  }

  private static String gender(String text) {
    return switch (text) {
      case "f", "female" -> "f";
      case "m", "male" -> "m";
      default -> "";
    };
  }

  /** A date such as 02/03/1997 could be either of two, so it is dropped. */
  private static String birthDate(String text) {
    Matcher first = YEAR_FIRST.matcher(Details.asciiDigits(text));
    if (first.matches()) {
      int month = first.group(2) == null ? 4 : 2;
      return date(number(first, 1), number(first, month), number(first, month + 1));
    }
    Matcher last = YEAR_LAST.matcher(Details.asciiDigits(text));
    if (!last.matches()) {
      return "";
    }
    int month = Math.min(number(last, 1), number(last, 2));
    int day = Math.max(number(last, 1), number(last, 2));
    return day > 12 || day == month ? date(number(last, 3), month, day) : "";
  }

  private static int number(Matcher parts, int group) {
    return Integer.parseInt(parts.group(group));
  }

  private static String date(int year, int month, int day) {
    try {
      boolean plausible = year >= 1900 && year <= Year.now(ZoneOffset.UTC).getValue();
      return plausible ? LocalDate.of(year, month, day).toString().replace("-", "") : "";
    } catch (DateTimeException impossible) {
      return "";
    }
  }
}
