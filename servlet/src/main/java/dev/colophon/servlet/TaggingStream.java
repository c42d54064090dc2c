package dev.colophon.servlet;

import dev.colophon.internal.html.HtmlBytes;
import dev.colophon.page.Snippets;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The stream of a {@link TaggingResponse}. One write to it is at most one to the container's, as
 * non-blocking output demands.
 */
final class TaggingStream extends ServletOutputStream implements TaggingResponse.Held {
  private final ServletOutputStream target;
  private final TaggingResponse response;
  private final ByteArrayOutputStream held = new ByteArrayOutputStream();

  TaggingStream(ServletOutputStream target, TaggingResponse response) {
    this.target = target;
    this.response = response;
  }

  @Override
  public void write(int value) throws IOException {
    if (response.holdsWrite()) {
      held.write(value);
      response.afterHeldWrite(held.size());
    } else {
      target.write(value);
    }
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (response.holdsWrite()) {
      held.write(bytes, offset, length);
      response.afterHeldWrite(held.size());
    } else {
      target.write(bytes, offset, length);
    }
  }

  /** Jetty prints in the response's charset, where the inherited method knows only Latin-1. */
  @Override
  public void print(@Nullable String text) throws IOException {
    if (response.holdsWrite()) {
      write(String.valueOf(text).getBytes(response.getCharacterEncoding()));
    } else {
      target.print(text);
    }
  }

  @Override
  public void flush() throws IOException {
    if (response.releaseIfKnown() && target.isReady()) {
      target.flush();
    }
  }

  @Override
  public void close() throws IOException {
    response.finish();
    target.close();
  }

  @Override
  public boolean isReady() {
    return target.isReady();
  }

  @Override
  public void setWriteListener(WriteListener listener) {
    target.setWriteListener(listener);
  }

  @Override
  public CharSequence text() {
    return HtmlBytes.of(held.toByteArray());
  }

  @Override
  public void release(@Nullable Snippets snippets) throws IOException {
    byte[] bytes = held.toByteArray();
    if (snippets != null) {
      bytes = snippets.insertInto(bytes);
      response.grow(bytes.length - held.size());
    }
    discard();
    if (bytes.length > 0) {
      target.write(bytes);
    }
  }

  @Override
  public void discard() {
    held.reset();
  }
}
