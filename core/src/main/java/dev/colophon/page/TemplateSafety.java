package dev.colophon.page;

import java.util.HexFormat;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Respells markup so that no template language finds a tag in it: MODX's double brackets,
 * Textpattern's and ISML's elements, ISML's expressions, and PHP's opening tag. They all look
 * inside scripts too.
 *
 * <p>Where a script has the start of such a tag, code gets a space, and a string or a regular
 * expression gets an escape. A template literal has no other spelling, so it becomes a call of
 * {@code concat}. That takes a script apart as far as its literals, for any minified ECMAScript
 * without comments, tagged templates or the flag {@code v}, and for JSON.
 */
final class TemplateSafety {
  private static final Pattern TAG_START =
      Pattern.compile("\\[\\[|\\]\\]|\\$\\{|<(?:\\?|/?(?:\\w+:|is))");
  private static final Pattern SCRIPT = Pattern.compile("(?s)(<script[^>]*>)(.*?)(?=</script>)");
  private static final Set<String> BEFORE_AN_EXPRESSION =
      Set.of(
          "return",
          "typeof",
          "instanceof",
          "in",
          "of",
          "new",
          "delete",
          "void",
          "throw",
          "case",
          "do",
          "else",
          "yield",
          "await");
  private static final Set<String> BEFORE_A_CONDITION = Set.of("if", "for", "while", "with");

  private final String source;
  private final Matcher tagStart;
  private final StringBuilder out = new StringBuilder();
  private int at;

  private TemplateSafety(String source) {
    this.source = source;
    tagStart = TAG_START.matcher(source);
  }

  /** Respells a script or JSON. What is safe already stays as it is. */
  static String script(String script) {
    TemplateSafety safety = new TemplateSafety(script);
    safety.code('\0');
    return safety.out.toString();
  }

  /** Respells our own markup, in which only attributes and scripts hold other people's text. */
  static String html(String html) {
    StringBuilder safe = new StringBuilder();
    Matcher script = SCRIPT.matcher(html);
    int copied = 0;
    while (script.find()) {
      safe.append(attributes(html.substring(copied, script.end(1))))
          .append(script(script.group(2)));
      copied = script.end();
    }
    return safe.append(attributes(html.substring(copied))).toString();
  }

  private static String attributes(String markup) {
    return markup.replace("[", "&#91;").replace("]", "&#93;").replace("$", "&#36;");
  }

  /** Copies code up to a closing character that nothing in it has opened. */
  private void code(char closing) {
    // A slash after a value divides. Anywhere else it starts a regular expression.
    boolean afterValue = false;
    String word = "";
    while (at < source.length() && source.charAt(at) != closing) {
      char c = source.charAt(at);
      String previousWord = word;
      word = "";
      if (Character.isJavaIdentifierPart(c)) {
        boolean property =
            at > 0 && source.charAt(at - 1) == '.' && !source.startsWith("...", at - 3);
        String name = name();
        word = property ? "" : name;
        afterValue = !BEFORE_AN_EXPRESSION.contains(word);
      } else if (c == '"' || c == '\'' || c == '`' || (c == '/' && !afterValue)) {
        literal(c);
        afterValue = true;
      } else if (c == '(' || c == '{') {
        copyCode();
        code(c == '(' ? ')' : '}');
        copyCode();
        afterValue = c == '(' && !BEFORE_A_CONDITION.contains(previousWord);
      } else if (source.startsWith("++", at) || source.startsWith("--", at)) {
        copyCode();
        copyCode();
      } else {
        copyCode();
        word = c == ' ' ? previousWord : "";
        afterValue = c == ']' || (c == ' ' && afterValue);
      }
    }
  }

  private String name() {
    int start = at;
    while (at < source.length() && Character.isJavaIdentifierPart(source.charAt(at))) {
      copyCode();
    }
    return source.substring(start, at);
  }

  private void copyCode() {
    out.append(source.charAt(at)).append(startsTag() ? " " : "");
    at++;
  }

  private void literal(char quote) {
    if (quote == '/') {
      regularExpression();
    } else if (quote == '`') {
      template();
    } else {
      out.append(source.charAt(at++));
      while (source.charAt(at) != quote) {
        copyText(false);
      }
      out.append(source.charAt(at++));
    }
  }

  /** The brackets of a class must stay, so a literal bracket beside one is escaped instead. */
  private void regularExpression() {
    out.append(source.charAt(at++));
    boolean inClass = false;
    while (inClass || source.charAt(at) != '/') {
      char c = source.charAt(at);
      if (c == (inClass ? ']' : '[')) {
        inClass = !inClass;
        out.append(source.charAt(at++));
      } else {
        copyText((c == '[' || c == ']') && out.charAt(out.length() - 1) == c);
      }
    }
    out.append(source.charAt(at++));
  }

  private void template() {
    at++;
    out.append("\"\".concat(\"");
    while (source.charAt(at) != '`') {
      if (source.startsWith("${", at)) {
        at += 2;
        out.append("\",(");
        code('}');
        at++;
        out.append("),\"");
      } else {
        copyText(source.charAt(at) == '"' || source.charAt(at) == '\n');
      }
    }
    at++;
    out.append("\")");
  }

  /** Copies one character of a literal, with its backslash if it has one. */
  private void copyText(boolean mustEscape) {
    boolean escaped = source.charAt(at) == '\\';
    at += escaped ? 1 : 0;
    char c = source.charAt(at);
    if (mustEscape || startsTag()) {
      out.append("\\u").append(HexFormat.of().toHexDigits(c));
    } else {
      out.append(escaped ? "\\" : "").append(c);
    }
    at++;
  }

  private boolean startsTag() {
    return "[]$<".indexOf(source.charAt(at)) >= 0
        && tagStart.region(at, source.length()).lookingAt();
  }
}
