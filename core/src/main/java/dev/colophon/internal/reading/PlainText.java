package dev.colophon.internal.reading;

import dev.colophon.internal.Text;
import org.jspecify.annotations.Nullable;

/** Collects rich text as one line, with a space between its blocks. */
public final class PlainText implements TextSink {
  private final StringBuilder text = new StringBuilder();

  @Override
  public void text(String more) {
    text.append(Text.visible(more));
  }

  @Override
  public void gap() {
    if (!text.isEmpty() && !Text.isSpace(text.charAt(text.length() - 1))) {
      text.append(' ');
    }
  }

  /** Returns the text so far; null if there is none. */
  public @Nullable String result() {
    return Text.orNull(text.toString().strip());
  }
}
