package dev.colophon.audit;

import java.util.Set;

/**
 * A piece of JavaScript.
 *
 * @param text for a string, its value
 * @param start where it starts in its script
 * @param line its line in the page
 */
record Token(Type type, String text, int start, int line) {
  enum Type {
    WORD,
    NUMBER,
    STRING,
    /** A string that its line or its script ends in. */
    OPEN_STRING,
    /** A regular expression, or a template with code in it. */
    OPAQUE,
    MARK,
    END
  }

  static final Token END = new Token(Type.END, "", 0, 0);

  /** Tells whether it is this word or mark, and not a string that spells it. */
  boolean is(String code) {
    return isCode() && text.equals(code);
  }

  boolean isOneOf(Set<String> codes) {
    return isCode() && codes.contains(text);
  }

  boolean isString() {
    return type == Type.STRING;
  }

  boolean isWord() {
    return type == Type.WORD;
  }

  private boolean isCode() {
    return type == Type.WORD || type == Type.MARK;
  }
}
