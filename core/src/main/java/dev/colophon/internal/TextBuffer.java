package dev.colophon.internal;

import java.util.Arrays;

/**
 * Like a {@link StringBuilder}, but its array can be scanned and filled in place. That is quicker
 * for JSON, which is made of many short pieces.
 */
public final class TextBuffer {
  private char[] chars;
  private int length;

  /** Starts in an array, which it overwrites and may outgrow. */
  public TextBuffer(char[] room) {
    chars = room;
  }

  public TextBuffer append(char c) {
    if (length == chars.length) {
      grow(1);
    }
    chars[length++] = c;
    return this;
  }

  public TextBuffer append(String text) {
    if (text.length() > chars.length - length) {
      grow(text.length());
    }
    text.getChars(0, text.length(), chars, length);
    length += text.length();
    return this;
  }

  /** Adds so many characters for the caller to set, and returns the array that holds them. */
  char[] extend(int count) {
    if (count > chars.length - length) {
      grow(count);
    }
    length += count;
    return chars;
  }

  private void grow(int count) {
    chars = Arrays.copyOf(chars, Math.max(Math.addExact(length, count), 2 * chars.length));
  }

  public int length() {
    return length;
  }

  /** Drops all that follows the first so many characters. */
  public TextBuffer cut(int kept) {
    length = kept;
    return this;
  }

  /** Returns the text from a position on. */
  public String from(int start) {
    return new String(chars, start, length - start);
  }

  @Override
  public String toString() {
    return from(0);
  }
}
