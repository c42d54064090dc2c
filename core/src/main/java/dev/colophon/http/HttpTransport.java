package dev.colophon.http;

import dev.colophon.internal.Checks;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpClient;

/** Makes HTTP calls. Replace it to use your own client, or to see what would be sent. */
@FunctionalInterface
public interface HttpTransport {
  /**
   * Makes one call, and follows no redirect. Called from several threads at once.
   *
   * @throws ConnectException if nothing was sent, so that it is safe to send the call again
   * @throws IOException on any other fault, after which the call may or may not have arrived
   */
  HttpReply send(HttpCall call) throws IOException, InterruptedException;

  /** Returns the transport on a shared {@link HttpClient}, which starts with the first call. */
  static HttpTransport standard() {
    return call -> JdkTransport.Shared.INSTANCE.send(call);
  }

  /**
   * Returns a transport on your own client, for a proxy or a trust store.
   *
   * @throws IllegalArgumentException if it follows redirects, which could take a secret elsewhere
   */
  static HttpTransport of(HttpClient client) {
    Checks.require(
        client.followRedirects() == HttpClient.Redirect.NEVER,
        "the client must follow no redirects");
    return new JdkTransport(client);
  }
}
