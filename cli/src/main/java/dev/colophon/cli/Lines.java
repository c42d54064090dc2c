package dev.colophon.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colophon.internal.LimitedInput;
import dev.colophon.internal.Spool;
import dev.colophon.internal.Text;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines in UTF-8, UTF-16 or UTF-32, with any line ends. A line that is too long or is not
 * text costs that line alone.
 */
final class Lines {
  /** {@code problem} says why there is no text. */
  record Line(long number, String text, @Nullable String problem) {}

  // No text holds this character, so it can mark bytes that do not decode.
  private static final String UNDECODABLE = "\uFFFF";
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private static final int LONG_LINE = 1 << 16;

  private final Reader reader;
  private final Charset charset;
  private final long limit;
  private final char[] buffer = new char[8192];
  private int position;
  private int length;
  private boolean afterReturn;
  private long number;

  Lines(InputStream input, long limit) throws IOException {
    InputStream buffered = new BufferedInputStream(input);
    buffered.mark(4);
    charset = charsetOf(buffered.readNBytes(4));
    buffered.reset();
    reader =
        new InputStreamReader(
            buffered,
            charset
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .replaceWith(UNDECODABLE));
    this.limit = limit;
  }

  /** JSON starts with an ASCII character or a byte-order mark, so its first bytes tell. */
  private static Charset charsetOf(byte[] start) {
    String hex = HexFormat.of().formatHex(start);
    if (hex.matches("0000....")) {
      return Charset.forName("UTF-32BE");
    }
    if (hex.matches("....0000")) {
      return Charset.forName("UTF-32LE");
    }
    if (hex.matches("(00|feff).*")) {
      return UTF_16BE;
    }
    return hex.matches("(..00|fffe).*") ? UTF_16LE : UTF_8;
  }

  /** Returns the next line that is not blank; null at the end. */
  @Nullable Line next() throws IOException {
    for (Line line = read(); line != null; line = read()) {
      if (line.problem() != null || !line.text().chars().allMatch(Text::isSpace)) {
        return line;
      }
    }
    return null;
  }

  private @Nullable Line read() throws IOException {
    int c = nextChar();
    c = afterReturn && c == '\n' ? nextChar() : c;
    if (c < 0) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    Spool start = new Spool();
    long bytes = 0;
    for (; c >= 0 && c != '\n' && c != '\r'; c = nextChar()) {
      // Files that were joined have a mark at the start of each.
      if (c != BYTE_ORDER_MARK || bytes > 0) {
        bytes += c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate((char) c) ? 2 : 3;
        if (bytes <= limit) {
          text.append((char) c);
        }
        if (text.length() >= LONG_LINE && !Character.isHighSurrogate((char) c)) {
          start.add(text.toString());
          text.setLength(0);
        }
      }
    }
    afterReturn = c == '\r';
    number++;
    if (bytes > limit) {
      return new Line(number, "", "the line is larger than " + LimitedInput.describe(limit));
    }
    String line = new String(start.readAllBytes(), UTF_8) + text;
    return !line.contains(UNDECODABLE)
        ? new Line(number, line, null)
        : new Line(number, "", "the text is not " + charset + "; save it as UTF-8");
  }

  private int nextChar() throws IOException {
    if (position == length) {
      length = Math.max(0, reader.read(buffer));
      position = 0;
    }
    return length == 0 ? -1 : buffer[position++];
  }
}
