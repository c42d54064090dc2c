package dev.colophon.internal.orders;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.InputException;
import dev.colophon.event.OrderOptions;
import dev.colophon.internal.Locales;
import dev.colophon.internal.Names;
import dev.colophon.internal.Text;
import dev.colophon.internal.reading.Nodes;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.util.Currency;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the amounts of one document, whether they are numbers or text formatted in any locale. */
public final class Money {
  private static final int LONGEST_TEXT = 60;
  private static final int MOST_DIGITS = 20;
  private static final Pattern PARTS =
      Pattern.compile("(?s)(\\D*?)((?:(?<![\\p{L}\\p{M}/])[.,])?\\d(?:.*\\d)?)(\\D*)");
  // India groups by two above the thousands.
  private static final Pattern WHOLE =
      Pattern.compile("\\d*|\\d{1,3}([., ])(?:\\d{2,3}\\1)*\\d{3}");
  private static final Pattern SCALED = Pattern.compile("[kKM](?!\\p{L})|%");

  private final Currency currency;
  private final @Nullable String locale;

  /**
   * Starts from what a document says of itself. The options stand in for what it leaves out.
   *
   * @throws InputException if neither gives a currency
   */
  public Money(
      @Nullable String statedCurrency, @Nullable String statedLocale, OrderOptions options) {
    String code = statedCurrency != null ? statedCurrency : options.currency();
    if (code == null) {
      throw new InputException("the input names no currency; set one (--currency), such as EUR");
    }
    try {
      currency = Currency.getInstance(code.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new InputException(Text.quote(code) + " is not a currency code such as EUR", e);
    }
    locale =
        statedLocale != null && Locales.isWellFormed(statedLocale)
            ? statedLocale
            : options.readOptions().locale();
  }

  /** Returns the ISO 4217 code. */
  public String currency() {
    return currency.getCurrencyCode();
  }

  /** Rounds to hundredths, or to the currency's smallest unit where that is smaller. */
  public BigDecimal round(BigDecimal amount) {
    return amount.setScale(Math.max(2, currency.getDefaultFractionDigits()), RoundingMode.HALF_UP);
  }

  /**
   * Reads an amount; null if it is absent, or a placeholder such as "-".
   *
   * @param place where the value is, for a refusal
   * @throws InputException if it is no amount, or could be two
   */
  public @Nullable BigDecimal read(JsonNode value, String place) {
    if (value.isNumber()) {
      BigDecimal number = value.decimalValue();
      if (number.scale() > 3 * MOST_DIGITS
          || (long) number.precision() - number.scale() > MOST_DIGITS) {
        throw new InputException(place + ": the number is out of range");
      }
      return number;
    }
    if (Nodes.isEmpty(value) || value.asText().strip().matches("\\p{Pd}+|N/A")) {
      return null;
    }
    if (!value.isTextual()) {
      throw new InputException(
          place + ": expected an amount, but found a JSON " + Names.of(value.getNodeType()));
    }
    return parse(value.textValue(), place + ": " + Text.quote(value.textValue()));
  }

  private BigDecimal parse(String text, String subject) {
    Matcher parts = PARTS.matcher(text.length() > LONGEST_TEXT ? "" : withPlainMarks(text));
    if (!parts.matches() || SCALED.matcher(parts.group(3)).lookingAt()) {
      throw new InputException(subject + " is no amount");
    }
    String number = parts.group(2);
    int point = decimalPoint(number, subject);
    String whole = point < 0 ? number : number.substring(0, point);
    String fraction = point < 0 ? "" : number.substring(point + 1);
    if (!WHOLE.matcher(whole).matches() || !fraction.matches("\\d*")) {
      throw new InputException(subject + " is no amount");
    }
    BigDecimal amount = new BigDecimal(whole.replaceAll("\\D", "") + "." + fraction);
    // In "12.-" the dash stands for no cents.
    boolean negative = parts.group(1).matches("(?s).*[-(].*") || parts.group(3).matches("[^.,]*-");
    return negative ? amount.negate() : amount;
  }

  /** Returns the index of the decimal mark, or -1 if every mark groups digits. */
  private int decimalPoint(String number, String subject) {
    int last =
        Math.max(number.indexOf('_'), Math.max(number.lastIndexOf('.'), number.lastIndexOf(',')));
    if (last < 0 || number.indexOf(number.charAt(last)) < last) {
      return -1;
    }
    if (!number.matches("[1-9]\\d{0,2}[.,]\\d{3}")) {
      return last;
    }
    int cents = currency.getDefaultFractionDigits();
    if (cents == 0) {
      return -1;
    }
    if (locale == null) {
      throw new InputException(
          subject
              + " is ambiguous: its mark may part thousands or decimals; set the locale (--locale)");
    }
    DecimalFormatSymbols marks =
        DecimalFormatSymbols.getInstance(Locale.forLanguageTag(Locales.normalize(locale)));
    if (number.charAt(last) == marks.getMonetaryGroupingSeparator()) {
      return -1;
    }
    if (number.charAt(last) == marks.getMonetaryDecimalSeparator() && cents >= 3) {
      return last;
    }
    throw new InputException(
        subject + " is ambiguous: that is not how " + locale + " writes " + currency);
  }

  /** Writes digits in ASCII, marks that can only group as spaces, and Arabic's point as "_". */
  private static String withPlainMarks(String text) {
    StringBuilder plain = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (Character.isDigit(c)) {
        plain.append(Character.digit(c, 10));
      } else if (Text.isSpace(c) || "'’\u066C\u060C".indexOf(c) >= 0) {
        plain.append(' ');
      } else if (c == '\u066B' || c == '−') {
        plain.append(c == '−' ? '-' : '_');
      } else if (Character.getType(c) != Character.FORMAT) {
        plain.appendCodePoint(c);
      }
    }
    return plain.toString().strip();
  }
}
