package dev.colophon.internal.html;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;

/**
 * A page's bytes seen as characters, without decoding: markup is ASCII, so nothing else has to be
 * right.
 */
public final class HtmlBytes implements CharSequence {
  private final byte[] bytes;
  private final Charset charset;
  private final int width;

  private HtmlBytes(byte[] bytes, Charset charset) {
    this.bytes = bytes;
    this.charset = charset;
    width = charset.equals(ISO_8859_1) ? 1 : 2;
  }

  /** Knows UTF-16 by its byte-order mark, or by the zero byte in its first character. */
  public static HtmlBytes of(byte[] bytes) {
    int first = bytes.length < 2 ? 1 : bytes[0] & 0xFF;
    int second = bytes.length < 2 ? 1 : bytes[1] & 0xFF;
    boolean bigEndian = first == 0 || (first == 0xFE && second == 0xFF);
    boolean littleEndian = second == 0 || (first == 0xFF && second == 0xFE);
    return new HtmlBytes(bytes, bigEndian ? UTF_16BE : littleEndian ? UTF_16LE : ISO_8859_1);
  }

  /** Returns the page with two texts inserted, the first not after the second. */
  public byte[] insert(int firstAt, String first, int secondAt, String second) {
    return ByteBuffer.allocate(bytes.length + (first.length() + second.length()) * width)
        .put(bytes, 0, firstAt * width)
        .put(first.getBytes(charset))
        .put(bytes, firstAt * width, (secondAt - firstAt) * width)
        .put(second.getBytes(charset))
        .put(bytes, secondAt * width, bytes.length - secondAt * width)
        .array();
  }

  @Override
  public int length() {
    return bytes.length / width;
  }

  @Override
  public char charAt(int index) {
    if (width == 1) {
      return (char) (bytes[index] & 0xFF);
    }
    char bigEndian = (char) ((bytes[2 * index] << 8) | (bytes[2 * index + 1] & 0xFF));
    return charset.equals(UTF_16BE) ? bigEndian : Character.reverseBytes(bigEndian);
  }

  @Override
  public String subSequence(int start, int end) {
    return new String(bytes, start * width, (end - start) * width, charset);
  }

  @Override
  public String toString() {
    return subSequence(0, length());
  }
}
