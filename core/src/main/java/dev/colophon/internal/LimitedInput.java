package dev.colophon.internal;

import dev.colophon.InputException;
import java.io.IOException;
import java.io.InputStream;

/** A stream that refuses to give more than so many bytes for one document. */
public final class LimitedInput extends InputStream {
  private static final int MEGABYTE = 1 << 20;

  private final InputStream source;
  private final long limit;
  private long position;
  private long documentStart;

  public LimitedInput(InputStream source, long limit) {
    this.source = source;
    this.limit = limit;
  }

  /** Names a limit, for a refusal. */
  public static String describe(long limit) {
    return "the limit of " + (limit % MEGABYTE == 0 ? limit / MEGABYTE + " MB" : limit + " bytes");
  }

  /** Counts afresh from an offset; when that is unknown (negative), from what has been read. */
  void startNextDocumentAt(long offset) {
    documentStart = (offset < 0 ? position : offset) + "\r\n".length();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    long allowed = limit - Math.max(0, position - documentStart);
    if (allowed <= 0) {
      if (source.read() < 0) {
        return -1;
      }
      throw new InputException("the document is larger than " + describe(limit));
    }
    int count = source.read(buffer, offset, (int) Math.min(length, allowed));
    position += Math.max(0, count);
    return count;
  }
}
