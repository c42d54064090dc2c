package dev.colophon.audit;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** A {@code script} element. One that has a source has no code of its own. */
record Script(Element element, Code code, Optional<OwnScript> own) {
  private static final Pattern JAVASCRIPT =
      Pattern.compile("|module|(text|application)/(x-)?(java|ecma)script");

  static Script of(Element element) {
    Code code =
        new Code(
            element.hasAttr("src") ? "" : element.data(), element.sourceRange().end().lineNumber());
    return new Script(element, code, OwnScript.of(code));
  }

  int line() {
    return element.sourceRange().start().lineNumber();
  }

  /** Returns its address; nothing if it is inline. */
  String source() {
    return element.attr("src").strip();
  }

  boolean runs() {
    return JAVASCRIPT.matcher(type()).matches();
  }

  /** Consent managers give a script this type until the visitor agrees. */
  boolean isHeldBack() {
    return type().equals("text/plain");
  }

  boolean isJson() {
    return type().endsWith("json");
  }

  private String type() {
    return element.attr("type").strip().toLowerCase(Locale.ROOT);
  }
}
