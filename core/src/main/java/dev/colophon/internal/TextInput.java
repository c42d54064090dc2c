package dev.colophon.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.InputException;
import dev.colophon.Limits;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Input that is either JSON or something that starts with "<", in any Unicode encoding. */
public final class TextInput {
  private static final int LOOK_AHEAD = 1024;
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  private final InputStream stream;
  private final Limits limits;
  private final byte[] start;

  /** Looks at the start of a stream, which is left open. */
  public TextInput(InputStream input, Limits limits) {
    this.limits = limits;
    stream = new BufferedInputStream(input, LOOK_AHEAD);
    try {
      stream.mark(LOOK_AHEAD);
      start = stream.readNBytes(LOOK_AHEAD);
      stream.reset();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Tells whether the text starts so, after any byte-order mark and white space. */
  public boolean startsWith(String prefix) {
    return withoutMark(new String(start, unicodeForm())).stripLeading().startsWith(prefix);
  }

  /** Reads it as JSON documents. */
  public List<JsonNode> json() {
    return JsonInput.readAll(stream, limits);
  }

  /**
   * Reads it as text. An XML declaration's encoding counts only for bytes that are not UTF-8, since
   * a file that is saved again keeps its old declaration.
   */
  public String text() {
    byte[] bytes;
    try {
      bytes = new LimitedInput(stream, limits.documentBytes()).readAllBytes();
    } catch (IOException e) {
      throw unreadable(e);
    }
    Charset charset = unicodeForm();
    String text = new String(bytes, charset);
    if (text.indexOf('\uFFFD') < 0) {
      return withoutMark(text);
    }
    CharBuffer valid = CharBuffer.allocate(bytes.length);
    if (!charset.newDecoder().decode(ByteBuffer.wrap(bytes), valid, true).isError()) {
      return withoutMark(text);
    }
    Matcher declared = DECLARED.matcher(text);
    if (declared.lookingAt()
        && Charset.isSupported(declared.group(1))
        && !Charset.forName(declared.group(1)).name().startsWith("UTF")) {
      return new String(bytes, Charset.forName(declared.group(1)));
    }
    long line = valid.flip().chars().filter(c -> c == '\n').count() + 1;
    throw new InputException(
        "the text is not " + charset + " at line " + line + "; save it as UTF-8");
  }

  /** The first character is ASCII or a byte-order mark, so the zeros around it tell the form. */
  private Charset unicodeForm() {
    if (start.length < 4) {
      return UTF_8;
    }
    if (start[0] == 0 && start[1] == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (start[2] == 0 && start[3] == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (start[0] == 0 || start[0] == (byte) 0xFE) {
      return UTF_16BE;
    }
    return start[1] == 0 || start[0] == (byte) 0xFF ? UTF_16LE : UTF_8;
  }

  private static String withoutMark(String text) {
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static InputException unreadable(IOException fault) {
    return new InputException("the input could not be read: " + fault.getMessage(), fault);
  }
}
