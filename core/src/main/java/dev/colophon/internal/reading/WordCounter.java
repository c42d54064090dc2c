package dev.colophon.internal.reading;

import dev.colophon.internal.Text;

/**
 * Counts runs of non-space. Chinese and Japanese have no spaces, so each Han or kana character is
 * one.
 */
final class WordCounter implements TextSink {
  private static final int FIRST_WIDE_SPACE = 0x1680;
  private static final int FIRST_HAN_OR_KANA = 0x2E80;

  private int count;
  private boolean inWord;

  @Override
  public void text(String text) {
    // Most text has no unusual space, and this loop has no branch that a word's end would mislead.
    int words = 0;
    int previous = inWord ? 1 : 0;
    int at = 0;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c >= 0x85 && (c <= 0xA0 || (c >= FIRST_WIDE_SPACE && !isDashOrQuote(c)))) {
        break;
      }
      int letter = (' ' - c) >>> 31;
      words += letter & ~previous;
      previous = letter;
    }
    count += words;
    inWord = previous == 1;
    if (at < text.length()) {
      anyText(Text.visible(text.substring(at)));
    }
  }

  private void anyText(String visible) {
    for (int i = 0; i < visible.length(); i++) {
      char c = visible.charAt(i);
      if (Text.isSpace(c)) {
        inWord = false;
      } else if (c >= FIRST_HAN_OR_KANA && isHanOrKana(visible.codePointAt(i))) {
        i += Character.charCount(visible.codePointAt(i)) - 1;
        count++;
        inWord = false;
      } else if (!inWord) {
        count++;
        inWord = true;
      }
    }
  }

  @Override
  public void gap() {
    inWord = false;
  }

  int count() {
    return count;
  }

  private static boolean isDashOrQuote(char c) {
    return c >= 0x2010 && c <= 0x2027;
  }

  private static boolean isHanOrKana(int codePoint) {
    return switch (Character.UnicodeScript.of(codePoint)) {
      case HAN, HIRAGANA, KATAKANA -> true;
      default -> false;
    };
  }
}
