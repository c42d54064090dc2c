package dev.colophon.http;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.internal.ReplyTooLargeException;
import dev.colophon.internal.Spool;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLHandshakeException;

/** The transport on {@code java.net.http}. No message of its exceptions holds the URL. */
final class JdkTransport implements HttpTransport {
  // The client's own time-out ends with the headers. It must strike first, because only it can
  // tell that no connection was made.
  private static final Duration TIME_FOR_BODY = Duration.ofSeconds(1);

  private final HttpClient client;

  JdkTransport(HttpClient client) {
    this.client = client;
  }

  @Override
  public HttpReply send(HttpCall call) throws IOException, InterruptedException {
    CompletableFuture<HttpResponse<byte[]>> pending =
        client.sendAsync(request(call), unused -> new LimitedBody(call.replyLimit()));
    try {
      HttpResponse<byte[]> response =
          pending.get(call.timeout().plus(TIME_FOR_BODY).toMillis(), TimeUnit.MILLISECONDS);
      return HttpReply.of(response.statusCode(), response.headers().map(), response.body());
    } catch (TimeoutException e) {
      throw new HttpTimeoutException("the reply did not end in time");
    } catch (ExecutionException e) {
      throw classify(requireNonNullElse(e.getCause(), e));
    } finally {
      pending.cancel(true);
    }
  }

  private static HttpRequest request(HttpCall call) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(call.url())
            .timeout(call.timeout())
            .method(
                call.method(),
                call.body().isEmpty()
                    ? HttpRequest.BodyPublishers.noBody()
                    : HttpRequest.BodyPublishers.ofString(call.body()));
    if (!"https".equalsIgnoreCase(call.url().getScheme())) {
      // Many servers mishandle an upgrade to HTTP/2 in the clear.
      request.version(HttpClient.Version.HTTP_1_1);
    }
    call.headers().forEach(request::header);
    return request.build();
  }

  private static IOException classify(Throwable fault) {
    if (fault instanceof HttpConnectTimeoutException || fault instanceof SSLHandshakeException) {
      IOException notSent = new ConnectException(fault.getMessage());
      notSent.initCause(fault);
      return notSent;
    }
    return fault instanceof IOException io
        ? io
        : new IOException(fault.getClass().getName(), fault);
  }

  /** Holds the client, so that it starts only when it is needed. Its threads are daemons. */
  static final class Shared {
    static final JdkTransport INSTANCE = new JdkTransport(HttpClient.newHttpClient());

    private Shared() {}
  }

  private static final class LimitedBody implements HttpResponse.BodySubscriber<byte[]> {
    private final CompletableFuture<byte[]> body = new CompletableFuture<>();
    private final Spool bytes = new Spool();
    private final long limit;
    private Runnable cancel = () -> {};

    LimitedBody(long limit) {
      this.limit = limit;
    }

    @Override
    public CompletionStage<byte[]> getBody() {
      return body;
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
      cancel = subscription::cancel;
      subscription.request(Long.MAX_VALUE);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
      buffers.forEach(bytes::add);
      if (bytes.size() > limit) {
        onError(new ReplyTooLargeException(limit));
        cancel.run();
      }
    }

    @Override
    public void onError(Throwable fault) {
      body.completeExceptionally(fault);
    }

    @Override
    public void onComplete() {
      // The end can still come after a refusal.
      if (!body.isDone()) {
        body.complete(bytes.readAllBytes());
      }
    }
  }
}
