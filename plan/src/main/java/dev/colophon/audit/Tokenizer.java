package dev.colophon.audit;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits JavaScript just far enough to tell code from strings and comments. It refuses nothing. */
final class Tokenizer {
  private static final Pattern MARK =
      Pattern.compile("=>|[=!]==?|(?:&&|\\|\\||\\?\\?)=?|\\?\\.(?!\\d)|\\.\\.\\.|\\+\\+|--");
  private static final Pattern NUMBER = Pattern.compile("\\.?\\d[\\w.]*+(?:(?<=[eE])[+-]\\d+)?");
  private static final Pattern CODE_POINT =
      Pattern.compile("x(\\p{XDigit}{2})|u(\\p{XDigit}{4})|u\\{(\\p{XDigit}{1,5})\\}");
  private static final Set<String> BEFORE_A_VALUE =
      Set.of("return", "typeof", "case", "in", "of", "else", "void", "throw", "yield", "await");
  private static final Set<String> END_OF_A_VALUE = Set.of(")", "]", "++", "--");

  private final String code;
  private final List<Token> tokens = new ArrayList<>();
  private int at;
  private int line;

  private Tokenizer(String code, int line) {
    this.code = code;
    this.line = line;
  }

  static List<Token> split(String code, int firstLine) {
    Tokenizer tokenizer = new Tokenizer(code, firstLine);
    while (tokenizer.at < code.length()) {
      int start = tokenizer.at;
      tokenizer.step();
      tokenizer.at = Math.min(tokenizer.at, code.length());
      for (int i = start; i < tokenizer.at; i++) {
        tokenizer.line += code.charAt(i) == '\n' ? 1 : 0;
      }
    }
    return tokenizer.tokens;
  }

  private void step() {
    int start = at;
    char c = code.charAt(at);
    if (Text.isSpace(c) || c == 0xFEFF) {
      at++;
    } else if (code.startsWith("//", at) || code.startsWith("<!--", at)) {
      skipPast("\n");
    } else if (code.startsWith("/*", at)) {
      at += 2;
      skipPast("*/");
    } else if (c == '"' || c == '\'' || c == '`') {
      string(c);
    } else if (c == '/' && expectsValue() && skipRegex()) {
      add(Token.Type.OPAQUE, "", start);
    } else if (Character.isJavaIdentifierStart(c)) {
      while (at < code.length() && Character.isJavaIdentifierPart(code.charAt(at))) {
        at++;
      }
      add(Token.Type.WORD, code.substring(start, at), start);
    } else if (skip(NUMBER)) {
      add(Token.Type.NUMBER, code.substring(start, at), start);
    } else {
      at = skip(MARK) ? at : at + 1;
      add(Token.Type.MARK, code.substring(start, at), start);
    }
  }

  private void string(char quote) {
    int start = at++;
    StringBuilder value = new StringBuilder();
    Token.Type type = Token.Type.STRING;
    while (at < code.length() && (quote == '`' || code.charAt(at) != '\n')) {
      char c = code.charAt(at++);
      if (c == quote) {
        add(type, value.toString(), start);
        return;
      }
      if (c == '\\' && at < code.length()) {
        escape(value);
      } else if (quote == '`' && c == '$' && code.startsWith("{", at)) {
        type = Token.Type.OPAQUE;
        skipBraces();
      } else {
        value.append(c);
      }
    }
    add(Token.Type.OPEN_STRING, value.toString(), start);
  }

  private void escape(StringBuilder value) {
    Matcher hex = CODE_POINT.matcher(code).region(at, code.length());
    if (hex.lookingAt()) {
      String digits =
          requireNonNullElse(hex.group(1) != null ? hex.group(1) : hex.group(2), hex.group(3));
      value.appendCodePoint(Integer.parseInt(digits, 16));
      at = hex.end();
      return;
    }
    char c = code.charAt(at++);
    int named = "ntrbfv0".indexOf(c);
    if (named >= 0) {
      value.append("\n\t\r\b\f\013\0".charAt(named));
    } else if (c == '\r' && code.startsWith("\n", at)) {
      at++;
    } else if (c != '\n') {
      value.append(c);
    }
  }

  private void skipBraces() {
    int depth = 0;
    do {
      char c = code.charAt(at++);
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
    } while (depth > 0 && at < code.length());
  }

  /** A slash starts a regular expression where a value is due, and divides after one. */
  private boolean expectsValue() {
    Token last = tokens.isEmpty() ? Token.END : tokens.get(tokens.size() - 1);
    return last.type() == Token.Type.END
        || last.isOneOf(BEFORE_A_VALUE)
        || (last.type() == Token.Type.MARK && !last.isOneOf(END_OF_A_VALUE) && !last.is("<"));
  }

  private boolean skipRegex() {
    boolean inClass = false;
    for (int i = at + 1; i < code.length() && code.charAt(i) != '\n'; i++) {
      char c = code.charAt(i);
      if (c == '/' && !inClass) {
        at = i + 1;
        return true;
      }
      inClass = c == '[' || (inClass && c != ']');
      i += c == '\\' ? 1 : 0;
    }
    return false;
  }

  private boolean skip(Pattern pattern) {
    Matcher matcher = pattern.matcher(code).region(at, code.length());
    boolean found = matcher.lookingAt();
    at = found ? matcher.end() : at;
    return found;
  }

  private void skipPast(String end) {
    int found = code.indexOf(end, at);
    at = found < 0 ? code.length() : found + end.length();
  }

  private void add(Token.Type type, String text, int start) {
    tokens.add(new Token(type, text, start, line));
  }
}
