package dev.colophon.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Holds bytes until they are read, and lets go of them then. It takes no more heap than their size,
 * where an array that doubles takes up to three times that.
 */
public final class Spool extends InputStream {
  private static final int PIECE = 16 << 10;

  private final Deque<byte[]> pieces = new ArrayDeque<>();
  private int readOfFirst;
  private int writtenOfLast = PIECE;
  private long size;

  /** Returns how many bytes wait to be read. */
  public long size() {
    return size;
  }

  public void add(String text) {
    add(ByteBuffer.wrap(text.getBytes(UTF_8)));
  }

  /** Takes what remains of a buffer. */
  public void add(ByteBuffer bytes) {
    while (bytes.hasRemaining()) {
      if (writtenOfLast == PIECE) {
        pieces.add(new byte[PIECE]);
        writtenOfLast = 0;
      }
      int count = Math.min(bytes.remaining(), PIECE - writtenOfLast);
      bytes.get(pieces.getLast(), writtenOfLast, count);
      writtenOfLast += count;
      size += count;
    }
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    if (size == 0) {
      return length == 0 ? 0 : -1;
    }
    int count = (int) Math.min(size, Math.min(length, PIECE - readOfFirst));
    System.arraycopy(pieces.getFirst(), readOfFirst, buffer, offset, count);
    readOfFirst += count;
    size -= count;
    if (readOfFirst == PIECE) {
      pieces.removeFirst();
      readOfFirst = 0;
    }
    return count;
  }

  @Override
  public byte[] readAllBytes() {
    byte[] all = new byte[Math.toIntExact(size)];
    while (size > 0) {
      read(all, all.length - (int) size, (int) size);
    }
    return all;
  }
}
