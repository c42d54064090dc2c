package dev.colophon.internal.reading;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.colophon.content.ReadOptions;
import dev.colophon.content.Status;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Dates;
import dev.colophon.internal.Locales;
import dev.colophon.internal.Text;
import dev.colophon.internal.Values;
import dev.colophon.internal.Years;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a field's value as text, a date, a number or a code, whichever way the CMS holds it. */
final class FieldReader {
  private static final String NO_ZONE =
      "times that have no offset were read as UTC; set the zone (--zone) that the CMS writes them in";

  private final Dialect dialect;
  private final ReadOptions options;
  private final NameReader names;

  FieldReader(Dialect dialect, ReadOptions options) {
    this.dialect = dialect;
    this.options = options;
    names = new NameReader(dialect);
  }

  /** Reads text or rich text; of a link, its target's title; of a list, its first item. */
  @Nullable String text(JsonNode raw) throws UnreadableException {
    JsonNode value = dialect.unwrap(raw);
    if (value instanceof TextNode) {
      return Nodes.text(value);
    }
    PlainText rich = new PlainText();
    if (value.isContainerNode() && dialect.richText(value, rich)) {
      return rich.result();
    }
    if (value.isArray()) {
      return text(value.path(0));
    }
    String text = value.isObject() ? names.titleOfTarget(value) : Nodes.text(value);
    if (text == null
        && (value.isBoolean()
            || (value.isObject() && !value.isEmpty() && dialect.link(value) == null))) {
      throw new UnreadableException(
          "expected text, but found " + (value.isObject() ? "an object" : "a boolean"));
    }
    return text;
  }

  /** Like {@link #text}, but a text field may hold HTML or Markdown. */
  @Nullable String summary(JsonNode raw) throws UnreadableException {
    String text = text(raw);
    return dialect.unwrap(raw).isTextual() ? Markup.summary(text) : text;
  }

  @Nullable Instant date(JsonNode raw) throws UnreadableException {
    return date(raw, options.zone());
  }

  @Nullable Instant date(JsonNode raw, @Nullable ZoneId zone) throws UnreadableException {
    JsonNode value = dialect.unwrap(raw);
    if (value.isContainerNode() && !value.isEmpty()) {
      throw new UnreadableException(
          "expected a date, but found " + (value.isObject() ? "an object" : "a list"));
    }
    String text = Nodes.code(value);
    // This is how MySQL and PHP's systems write "never".
    if (text == null || text.equals("0") || text.startsWith("0000-00-00")) {
      return null;
    }
    try {
      return Years.checked(
          zone != null
              ? Dates.parse(text, zone)
              : Dates.parse(text, ZoneOffset.UTC, () -> options.warnOnce(NO_ZONE)));
    } catch (DateTimeException e) {
      throw new UnreadableException(Text.quote(text) + " is no date: " + e.getMessage());
    }
  }

  @Nullable BigDecimal number(JsonNode raw) throws UnreadableException {
    JsonNode value = dialect.unwrap(raw);
    if (!value.isNumber() && Nodes.isEmpty(value)) {
      return null;
    }
    try {
      return inRange(
          value.isNumber()
              ? value.decimalValue()
              : new BigDecimal(Text.cut(requireNonNullElse(Nodes.text(value), ""), 100)));
    } catch (NumberFormatException e) {
      throw new UnreadableException("expected a number such as 1249.5");
    }
  }

  /**
   * Reads a user's own field: a number or boolean as it is, a list as names, anything else as text.
   */
  @Nullable Object custom(JsonNode raw) throws UnreadableException {
    JsonNode value = dialect.unwrap(raw);
    if (value.isNumber()) {
      inRange(value.decimalValue());
    }
    if (value.isNumber() || value.isBoolean()) {
      return Values.of(value);
    }
    return value.isArray() && names.plain(value) == null ? names.names(value) : text(value);
  }

  /** A page and a vendor hold numbers as doubles. */
  private static BigDecimal inRange(BigDecimal number) throws UnreadableException {
    if (!Double.isFinite(number.doubleValue())) {
      throw new UnreadableException("the number is out of range");
    }
    return number;
  }

  @Nullable Integer count(JsonNode value) throws UnreadableException {
    BigDecimal number = number(value);
    return number == null ? null : (int) Math.ceil(number.doubleValue());
  }

  @Nullable String locale(JsonNode value) throws UnreadableException {
    String code = text(value);
    if (code != null && !Locales.isWellFormed(code)) {
      throw new UnreadableException(Text.quote(code) + " is not a locale such as en-US");
    }
    return code;
  }

  @Nullable Status status(JsonNode value) throws UnreadableException {
    String name = text(value);
    try {
      return name == null
          ? null
          : Checks.oneOf(Status.class, name.toLowerCase(Locale.ROOT), "status");
    } catch (IllegalArgumentException e) {
      throw new UnreadableException(String.valueOf(e.getMessage()));
    }
  }
}
