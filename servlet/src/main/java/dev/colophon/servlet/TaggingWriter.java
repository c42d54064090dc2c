package dev.colophon.servlet;

import dev.colophon.page.Snippets;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * The writer of a {@link TaggingResponse}. It hands on characters, so that the container alone
 * encodes them.
 *
 * <p>Thymeleaf escapes text one character at a time, and a call to the container costs several
 * times what a character does. So in a tagged page, single characters are gathered until the end of
 * a tag, or any other call.
 */
final class TaggingWriter extends PrintWriter implements TaggingResponse.Held {
  private static final int LONGEST_RUN = 512;

  private final PrintWriter target;
  private final TaggingResponse response;
  private final StringBuilder held = new StringBuilder();
  private char @Nullable [] run;
  private int runLength;

  TaggingWriter(PrintWriter target, TaggingResponse response) {
    super(target);
    this.target = target;
    this.response = response;
  }

  @Override
  public void write(int character) {
    if (run != null) {
      run[runLength++] = (char) character;
      if (runLength == run.length || character == '>') {
        sendRun();
      }
    } else if (response.holdsWrite()) {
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
      sendRun();
      target.write(characters, offset, length);
    }
  }

  @Override
  public void write(String text, int offset, int length) {
    if (response.holdsWrite()) {
      held.append(text, offset, offset + length);
      afterHeldWrite();
    } else {
      sendRun();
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
    sendRun();
    return !response.holdsWrite() && super.checkError();
  }

  /** Hands on the characters that were gathered. */
  void sendRun() {
    int length = runLength;
    if (run != null && length > 0) {
      runLength = 0;
      target.write(run, 0, length);
    }
  }

  /** Makes every later write pass at once, for when no filter may see the response end. */
  void stopGathering() {
    sendRun();
    run = null;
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
    run = snippets != null && response.endsInFilter() ? new char[LONGEST_RUN] : null;
  }

  @Override
  public void discard() {
    held.setLength(0);
    run = null;
    runLength = 0;
  }

  /** Takes a difference, as a charset may start with a byte-order mark. */
  private int bytesInAnAsciiCharacter() {
    Charset charset = Charset.forName(response.getCharacterEncoding());
    return "aa".getBytes(charset).length - "a".getBytes(charset).length;
  }
}
