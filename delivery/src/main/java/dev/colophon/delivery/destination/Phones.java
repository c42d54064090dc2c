package dev.colophon.delivery.destination;

import static java.util.Objects.requireNonNullElse;

import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import com.google.i18n.phonenumbers.Phonenumber.PhoneNumber;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Phone numbers with their calling codes. */
final class Phones {
  private static final PhoneNumberUtil PLANS = PhoneNumberUtil.getInstance();
  private static final int NORTH_AMERICA = 1;
  private static final int ITALY = 39;
  private static final Pattern EXTENSION =
      Pattern.compile("(?<=[\\d ,)])(?:ext\\.?|x|#) ?\\d{1,6}$");
  private static final Pattern INTERNATIONAL = Pattern.compile("[^\\d+]*+(?:\\+|00)");
  private static final Pattern OPTIONAL_ZERO = Pattern.compile("[(（] ?0 ?[)）]");
  private static final Pattern NOT_A_DIGIT = Pattern.compile("\\D");
  private static final Pattern LEADING_ZEROS = Pattern.compile("^0+");

  private Phones() {}

  /**
   * Returns the digits, with the calling code of {@code country} unless the number has its own; ""
   * if there are none.
   */
  static String digits(String number, @Nullable String country) {
    String text = EXTENSION.matcher(ascii(number)).replaceFirst("");
    boolean international = isInternational(text);
    String digits =
        NOT_A_DIGIT
            .matcher(international ? OPTIONAL_ZERO.matcher(text).replaceAll("") : text)
            .replaceAll("");
    String significant = LEADING_ZEROS.matcher(digits).replaceFirst("");
    int code = international || country == null ? 0 : PLANS.getCountryCodeForRegion(country);
    boolean hasCode =
        code == NORTH_AMERICA && significant.length() == 11 && significant.startsWith("1");
    if (code == 0 || hasCode || significant.isEmpty()) {
      return significant;
    }
    String prefixed = code + (code == ITALY ? digits : significant);
    // Some countries dial another prefix than 0, and some people type the code without its plus.
    String known = valid("+" + prefixed, null);
    return known != null ? known : requireNonNullElse(valid(digits, country), prefixed);
  }

  /** Returns the number with its plus; "" if its calling code cannot be told. */
  static String e164(String number, @Nullable String country) {
    String digits = digits(number, country);
    boolean hasCode =
        country != null || isInternational(ascii(number)) || valid("+" + digits, null) != null;
    return hasCode && !digits.isEmpty() ? "+" + digits : "";
  }

  private static String ascii(String number) {
    return Details.asciiDigits(number).replace('＋', '+');
  }

  private static boolean isInternational(String text) {
    return INTERNATIONAL.matcher(text).lookingAt();
  }

  /** Returns the international digits of a number that its country's plan knows. */
  private static @Nullable String valid(String number, @Nullable String country) {
    try {
      PhoneNumber parsed = PLANS.parse(number, country);
      return PLANS.isValidNumber(parsed)
          ? PLANS.format(parsed, PhoneNumberUtil.PhoneNumberFormat.E164).substring(1)
          : null;
    } catch (NumberParseException notANumber) {
      return null;
    }
  }
}
