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

  // So much of each body is outside the budget, and ordinary calls pass whatever else goes on.
  private static final int FREE_BYTES = 64 << 10;

  // Parsed, a body can take thirty times its size.
  private static final int HEAP_FOR_EACH_BYTE = 40;

  private final int maxBytes;
  private final AtomicLong budget;

  BodyReader(int maxBytes) {
    this.maxBytes = maxBytes;
    budget =
        new AtomicLong(Math.max(maxBytes, Runtime.getRuntime().maxMemory() / HEAP_FOR_EACH_BYTE));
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

  private final class Reading implements Runnable {
    private final Request request;
    private final Response response;
    private final Callback callback;
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private long charged;

    Reading(Request request, Response response, Callback callback) {
      this.request = request;
      this.response = response;
      this.callback = Callback.from(() -> budget.addAndGet(charged), callback);
    }

    @Override
    public void run() {
      Object outcome = request.getLength() > maxBytes ? tooLarge() : null;
      while (outcome == null) {
        Content.Chunk chunk = request.read();
        if (chunk == null) {
          request.demand(this);
          return;
        }
        outcome = take(chunk);
        chunk.release();
      }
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
      long charge = Math.max(0, size - FREE_BYTES) - charged;
      charged += charge;
      if (charge > 0 && budget.addAndGet(-charge) < 0) {
        budget.addAndGet(charged);
        charged = 0;
        return Reply.error(503, "too many large bodies are arriving at once; send it again");
      }
      byte[] part = new byte[chunk.remaining()];
      chunk.get(part, 0, part.length);
      body.writeBytes(part);
      return chunk.isLast() ? body.toByteArray() : null;
    }

    private Reply tooLarge() {
      return Reply.error(413, "the body is larger than the limit of " + maxBytes + " bytes");
    }
  }
}
