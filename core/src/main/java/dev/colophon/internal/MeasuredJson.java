package dev.colophon.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.colophon.InputException;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;

/**
 * A stream of JSON documents that gives each only once it is known to end within the limit. A tree
 * takes many times the heap of its text, so a parser that counted as it built could run out of
 * memory before it reached the limit.
 */
final class MeasuredJson extends InputStream {
  /** Most input ends before this, and then needs no second pass. */
  private static final int SMALL = 1 << 20;

  private final Spool measured = new Spool();
  private final LimitedInput limited;
  private final JsonParser scout;

  private MeasuredJson(InputStream input, long limit, JsonFactory parsers) throws IOException {
    limited = new LimitedInput(input, limit);
    scout = parsers.createParser(new Recording());
  }

  /** Leaves the input open. Reading throws {@link InputException} at a document past the limit. */
  static InputStream of(InputStream input, long limit, JsonFactory parsers) throws IOException {
    if (input instanceof ByteArrayInputStream bytes && bytes.available() <= limit) {
      return input;
    }
    int small = (int) Math.min(SMALL, limit);
    byte[] start = input.readNBytes(small);
    if (start.length < small) {
      return new ByteArrayInputStream(start);
    }
    InputStream rest =
        new FilterInputStream(input) {
          @Override
          public void close() {}
        };
    return new MeasuredJson(
        new SequenceInputStream(new ByteArrayInputStream(start), rest), limit, parsers);
  }

  @Override
  public int read() throws IOException {
    measureNext();
    return measured.read();
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    measureNext();
    return measured.read(buffer, offset, length);
  }

  private void measureNext() throws IOException {
    while (measured.size() == 0 && scout.nextToken() != null) {
      scout.skipChildren();
      limited.startNextDocumentAt(scout.currentLocation().getByteOffset());
    }
  }

  /** Keeps what the scout reads. */
  private final class Recording extends InputStream {
    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = limited.read(buffer, offset, length);
      measured.add(ByteBuffer.wrap(buffer, offset, Math.max(0, count)));
      return count;
    }
  }
}
