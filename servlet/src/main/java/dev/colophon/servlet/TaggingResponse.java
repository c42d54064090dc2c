package dev.colophon.servlet;

import dev.colophon.internal.html.HtmlScanner;
import dev.colophon.page.Snippets;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A response that holds back the start of a page until it knows where the snippets go, and keeps
 * the headers true to what it then sends.
 */
final class TaggingResponse extends HttpServletResponseWrapper {
  /** What a writer or stream has held back. */
  interface Held {
    CharSequence text();

    /** Sends it on, with the snippets in it if there are any. */
    void release(@Nullable Snippets snippets) throws IOException;

    void discard();
  }

  private static final String CONTENT_LENGTH = "Content-Length";
  private static final Pattern HTML = Pattern.compile("(?i)\\s*text/html\\s*(;.*)?");
  private static final int FIRST_LOOK = 512;

  /** A page with no body tag by here gets the snippets where a browser implies one. */
  private static final int MOST_HELD = 4 << 20;

  /** Tomcat keeps a grown buffer for later requests, so growth starts from at most this. */
  private static final int LARGEST_USUAL_BUFFER = 32 << 10;

  private final Tracking tracking;
  private final boolean headersOnly;
  private @Nullable TaggingStream stream;
  private @Nullable TaggingWriter writer;
  private @Nullable Held held;
  private boolean holding = true;
  private int nextLook;
  private long declaredLength = -1;
  private int addedBytes;
  private int bufferSize;
  private volatile boolean async;

  TaggingResponse(HttpServletResponse response, Tracking tracking, boolean headersOnly) {
    super(response);
    this.tracking = tracking;
    this.headersOnly = headersOnly;
    bufferSize = Math.min(response.getBufferSize(), LARGEST_USUAL_BUFFER);
  }

  /** Tells whether the response goes on after the current dispatch. */
  boolean isAsync() {
    return async;
  }

  void setAsync(boolean async) {
    this.async = async;
    if (async) {
      stopGathering();
    }
  }

  /**
   * Tells whether nothing ends the response before {@link #finish}, as its last declared byte
   * would.
   */
  boolean endsInFilter() {
    return !async && declaredLength < 0;
  }

  /**
   * Tells, before a write, whether to hold it back. The first write of anything but HTML ends the
   * holding.
   */
  boolean holdsWrite() {
    if (holding && nextLook == 0) {
      holding = mayBePage();
      nextLook = FIRST_LOOK;
    }
    return holding;
  }

  /**
   * Looks at what is held whenever that has doubled, which keeps many small writes cheap. An async
   * response can end where no filter sees it, so it gets a look after every write.
   */
  void afterHeldWrite(int heldLength) throws IOException {
    if (heldLength >= MOST_HELD || (declaredLength >= 0 && heldLength >= declaredLength)) {
      release();
    } else if (heldLength >= nextLook || async) {
      nextLook = Math.max(nextLook, 2 * heldLength);
      releaseIfKnown();
    }
  }

  /**
   * Sends on what is held if enough of it is there to decide, and tells whether writes now pass.
   */
  boolean releaseIfKnown() throws IOException {
    if (holding) {
      CharSequence text = heldText();
      HtmlScanner.Opening opening = HtmlScanner.opening(text);
      if (!mayBePage()
          || opening == HtmlScanner.Opening.FRAGMENT
          || (opening == HtmlScanner.Opening.PAGE && HtmlScanner.scan(text).hasBodyTag())) {
        release();
      }
    } else if (held instanceof TaggingWriter gathering) {
      gathering.sendRun();
    }
    return !holding;
  }

  /** Sends on whatever is still held, and holds back nothing more. */
  void finish() throws IOException {
    release();
    stopGathering();
  }

  private void release() throws IOException {
    if (!holding) {
      return;
    }
    holding = false;
    CharSequence text = heldText();
    boolean mayBePage = mayBePage();
    if (mayBePage && headersOnly && text.isEmpty() && declaredLength > 0) {
      // The length of a page that was never written cannot be known. The flush keeps the container
      // from saying 0.
      super.setContentLengthLong(-1);
      super.flushBuffer();
    } else if (held != null) {
      held.release(
          mayBePage && HtmlScanner.opening(text) == HtmlScanner.Opening.PAGE
              ? tracking.insert()
              : null);
    }
  }

  /** Corrects the headers for a body that is about to be longer than the application knows. */
  void grow(int bytes) {
    addedBytes = bytes;
    makeRoom(bytes);
    if (declaredLength >= 0) {
      super.setContentLengthLong(declaredLength + bytes);
    }
    String etag = getHeader("ETag");
    if (etag != null && !etag.startsWith("W/")) {
      super.setHeader("ETag", "W/" + etag);
    }
    if (containsHeader("Accept-Ranges")) {
      super.setHeader("Accept-Ranges", "none");
    }
  }

  /**
   * The snippets must not commit the response before the application's own bytes would: Spring
   * Security counts those, to write its headers at the last moment.
   */
  private void makeRoom(int bytes) {
    try {
      super.setBufferSize(Math.max(super.getBufferSize(), bufferSize + bytes));
    } catch (IllegalStateException writtenAlready) {
      // An earlier filter has written, so the size is fixed.
    }
  }

  private void stopGathering() {
    if (held instanceof TaggingWriter gathering) {
      gathering.stopGathering();
    }
  }

  private CharSequence heldText() {
    return held == null ? "" : held.text();
  }

  private boolean mayBePage() {
    String type = getContentType();
    String encoding = getHeader("Content-Encoding");
    String disposition = getHeader("Content-Disposition");
    return type != null
        && tracking.wantsInsertion()
        && HTML.matcher(type).matches()
        && getStatus() != SC_PARTIAL_CONTENT
        && (encoding == null || encoding.equalsIgnoreCase("identity"))
        && (disposition == null
            || disposition.strip().toLowerCase(Locale.ROOT).startsWith("inline"));
  }

  @Override
  public ServletOutputStream getOutputStream() throws IOException {
    ServletOutputStream target = super.getOutputStream();
    if (stream == null) {
      stream = new TaggingStream(target, this);
    }
    held = stream;
    return stream;
  }

  @Override
  public PrintWriter getWriter() throws IOException {
    PrintWriter target = super.getWriter();
    if (writer == null) {
      writer = new TaggingWriter(target, this);
    }
    held = writer;
    return writer;
  }

  @Override
  public int getBufferSize() {
    return bufferSize;
  }

  @Override
  public void setBufferSize(int size) {
    super.setBufferSize(size);
    bufferSize = size;
  }

  @Override
  public void flushBuffer() throws IOException {
    if (releaseIfKnown()) {
      super.flushBuffer();
    }
  }

  @Override
  public void resetBuffer() {
    super.resetBuffer();
    startOver();
  }

  @Override
  public void reset() {
    super.reset();
    declaredLength = -1;
    startOver();
    tracking.clear();
    // What is held stays known, as a caller may go on with the writer that it has.
    stream = null;
    writer = null;
  }

  @Override
  public void sendError(int status) throws IOException {
    giveUp();
    super.sendError(status);
  }

  @Override
  public void sendError(int status, String message) throws IOException {
    giveUp();
    super.sendError(status, message);
  }

  @Override
  public void sendRedirect(String location) throws IOException {
    giveUp();
    super.sendRedirect(location);
  }

  private void startOver() {
    if (held != null) {
      held.discard();
    }
    if (addedBytes > 0 && declaredLength >= 0) {
      super.setContentLengthLong(declaredLength);
    }
    tracking.abandon();
    holding = true;
    nextLook = 0;
    addedBytes = 0;
  }

  private void giveUp() {
    if (!isCommitted()) {
      startOver();
      holding = false;
    }
  }

  @Override
  public void setContentLength(int length) {
    setContentLengthLong(length);
  }

  @Override
  public void setContentLengthLong(long length) {
    stopGathering();
    declaredLength = length;
    super.setContentLengthLong(length < 0 ? length : length + addedBytes);
  }

  @Override
  public void setHeader(String name, @Nullable String value) {
    if (!declaresLength(name, value)) {
      super.setHeader(name, value);
    }
  }

  @Override
  public void addHeader(String name, @Nullable String value) {
    if (!declaresLength(name, value)) {
      super.addHeader(name, value);
    }
  }

  @Override
  public void setIntHeader(String name, int value) {
    setHeader(name, Integer.toString(value));
  }

  @Override
  public void addIntHeader(String name, int value) {
    addHeader(name, Integer.toString(value));
  }

  private boolean declaresLength(String name, @Nullable String value) {
    boolean declares =
        CONTENT_LENGTH.equalsIgnoreCase(name) && (value == null || value.matches("\\d{1,18}"));
    if (declares) {
      setContentLengthLong(value == null ? -1 : Long.parseLong(value));
    }
    return declares;
  }
}
