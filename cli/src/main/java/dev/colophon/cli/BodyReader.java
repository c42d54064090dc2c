package dev.colophon.cli;

import dev.colophon.internal.Durations;
import jakarta.servlet.ServletRequest;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/**
 * Reads each body before its route runs, on no thread while it waits. So slow callers cannot take
 * the threads, and large ones cannot take the heap.
 */
final class BodyReader extends Handler.Wrapper {
  private static final String OUTCOME = BodyReader.class.getName();
  private static final Duration TIME_TO_ARRIVE = Duration.ofSeconds(30);

  // So much of a body counts only while it waits, so an ordinary call passes whatever else goes on.
  private static final int FREE_BYTES = 64 << 10;

  // Parsed, a body can take thirty times its size.
  private static final int HEAP_FOR_EACH_BYTE = 40;

  private final int maxBytes;
  private final AtomicLong roomForLarge;
  private final AtomicLong roomToWait;

  BodyReader(int maxBytes) {
    this.maxBytes = maxBytes;
    long share = Runtime.getRuntime().maxMemory() / HEAP_FOR_EACH_BYTE;
    roomForLarge = new AtomicLong(Math.max(maxBytes, share));
    roomToWait = new AtomicLong(share);
  }

  /** Returns what {@code route} makes of the body, or the reply that says why it was not read. */
  static Reply withBody(ServletRequest request, Function<byte[], Reply> route) {
    Object outcome = request.getAttribute(OUTCOME);
    return outcome instanceof byte[] body ? route.apply(body) : (Reply) outcome;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    if (!request.getMethod().equals("POST")) {
      return super.handle(request, response, callback);
    }
    new Reading(request, response, callback).run();
    return true;
  }

  /** What one body has taken of a budget. */
  private static final class Share {
    private final AtomicLong budget;
    private long bytes;

    Share(AtomicLong budget) {
      this.budget = budget;
    }

    /** Returns false, and gives all back, if there is no room for so many bytes. */
    boolean resize(long wanted) {
      long more = wanted - bytes;
      bytes = wanted;
      if (more != 0 && budget.addAndGet(-more) < 0 && more > 0) {
        resize(0);
        return false;
      }
      return true;
    }
  }

  private final class Reading implements Runnable {
    private final Request request;
    private final Response response;
    private final Callback callback;
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private final Share large = new Share(roomForLarge);
    private final Share waiting = new Share(roomToWait);

    Reading(Request request, Response response, Callback callback) {
      this.request = request;
      this.response = response;
      this.callback = Callback.from(() -> large.resize(0), callback);
    }

    @Override
    public void run() {
      Object outcome = request.getLength() > maxBytes ? tooLarge() : null;
      while (outcome == null) {
        Content.Chunk chunk = request.read();
        if (chunk != null) {
          outcome = take(chunk);
          chunk.release();
        } else if (waiting.resize(Math.min(body.size(), FREE_BYTES))) {
          request.demand(this);
          return;
        } else {
          outcome = noRoom();
        }
      }
      waiting.resize(0);
      request.setAttribute(OUTCOME, outcome);
      try {
        if (!getHandler().handle(request, response, callback)) {
          Response.writeError(request, response, callback, 404);
        }
      } catch (Throwable fault) {
        callback.failed(fault);
      }
    }

    /** Returns the whole body, a refusal, or null if more is to come. */
    private @Nullable Object take(Content.Chunk chunk) {
      if (chunk.getFailure() instanceof TimeoutException
          || System.nanoTime() - request.getHeadersNanoTime() > TIME_TO_ARRIVE.toNanos()) {
        return Reply.error(
            408, "the body took longer than the limit of " + Durations.describe(TIME_TO_ARRIVE));
      }
      if (Content.Chunk.isFailure(chunk)) {
        return Reply.error(400, "the body broke off");
      }
      long size = (long) body.size() + chunk.remaining();
      if (size > maxBytes) {
        return tooLarge();
      }
      if (!large.resize(Math.max(0, size - FREE_BYTES))) {
        return noRoom();
      }
      byte[] part = new byte[chunk.remaining()];
      chunk.get(part, 0, part.length);
      body.writeBytes(part);
      return chunk.isLast() ? body.toByteArray() : null;
    }

    private static Reply noRoom() {
      return Reply.error(503, "too many bodies are arriving at once; send it again");
    }

    private Reply tooLarge() {
      return Reply.error(413, "the body is larger than the limit of " + maxBytes + " bytes");
    }
  }
}
