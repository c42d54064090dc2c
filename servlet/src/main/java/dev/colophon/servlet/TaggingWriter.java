package dev.colophon.servlet;

import dev.colophon.page.Snippets;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * The writer of a {@link TaggingResponse}. It hands on characters, so that the container alone
 * encodes them.
 */
final class TaggingWriter extends PrintWriter implements TaggingResponse.Held {
  private final PrintWriter target;
  private final TaggingResponse response;
  private final StringBuilder held = new StringBuilder();

  TaggingWriter(PrintWriter target, TaggingResponse response) {
    super(target);
    this.target = target;
    this.response = response;
  }

  @Override
  public void write(int character) {
    if (response.holdsWrite()) {
      held.append((char) character);
      afterHeldWrite();
    } else {
      target.write(character);
    }
  }

  @Override
  public void write(char[] characters, int offset, int length) {
    if (response.holdsWrite()) {
      held.append(characters, offset, length);
      afterHeldWrite();
    } else {
      target.write(characters, offset, length);
    }
  }

  @Override
  public void write(String text, int offset, int length) {
    if (response.holdsWrite()) {
      held.append(text, offset, offset + length);
      afterHeldWrite();
    } else {
      target.write(text, offset, length);
    }
  }

  @Override
  public void println() {
    write(System.lineSeparator());
  }

  @Override
  public void flush() {
    try {
      if (response.releaseIfKnown()) {
        target.flush();
      }
    } catch (IOException e) {
      setError();
    }
  }

  @Override
  public void close() {
    try {
      response.finish();
    } catch (IOException e) {
      setError();
    }
    target.close();
  }

  /** The container's writer would flush, and so commit the headers before they are right. */
  @Override
  public boolean checkError() {
    return !response.holdsWrite() && super.checkError();
  }

  private void afterHeldWrite() {
    try {
      response.afterHeldWrite(held.length());
    } catch (IOException e) {
      setError();
    }
  }

  @Override
  public CharSequence text() {
    return held;
  }

  @Override
  public void release(@Nullable Snippets snippets) {
    String text = held.toString();
    if (snippets != null) {
      text = snippets.insertInto(text);
      response.grow((text.length() - held.length()) * bytesInAnAsciiCharacter());
    }
    discard();
    if (!text.isEmpty()) {
      target.write(text);
    }
  }

  @Override
  public void discard() {
    held.setLength(0);
  }

  /** Takes a difference, as a charset may start with a byte-order mark. */
  private int bytesInAnAsciiCharacter() {
    Charset charset = Charset.forName(response.getCharacterEncoding());
    return "aa".getBytes(charset).length - "a".getBytes(charset).length;
  }
}
