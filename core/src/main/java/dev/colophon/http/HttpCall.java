package dev.colophon.http;

import dev.colophon.Limits;
import dev.colophon.internal.Values;
import java.net.URI;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/** A request for an {@link HttpTransport} to make. Immutable. */
public final class HttpCall {
  private final String method;
  private final URI url;
  private final Map<String, String> headers;
  private final String body;
  private final Duration timeout;
  private final long replyLimit;

  private HttpCall(Builder builder) {
    method = builder.method;
    url = builder.url;
    headers = Values.copyOf(builder.headers);
    body = builder.body;
    timeout = builder.timeout;
    replyLimit = builder.replyLimit;
  }

  /** Starts a call. */
  public static Builder builder(String method, URI url) {
    return new Builder(method, url);
  }

  /** Returns the method. */
  public String method() {
    return method;
  }

  /** Returns the address. Its query may hold a secret, so keep it out of logs. */
  public URI url() {
    return url;
  }

  /** Returns the headers. */
  public Map<String, String> headers() {
    return headers;
  }

  /** Returns the body, to be sent in UTF-8; empty for none. */
  public String body() {
    return body;
  }

  /** Returns how long to wait for the reply. */
  public Duration timeout() {
    return timeout;
  }

  /** Returns the most bytes of a reply that are read before the call fails. */
  public long replyLimit() {
    return replyLimit;
  }

  /** Gives the method and the host, so it is safe to log. */
  @Override
  public String toString() {
    return method + " to " + url.getHost();
  }

  /** Builds an {@link HttpCall}. */
  public static final class Builder {
    private final String method;
    private final URI url;
    private final Map<String, String> headers = new LinkedHashMap<>();
    private String body = "";
    private Duration timeout = Duration.ofSeconds(10);
    private long replyLimit = Limits.defaults().documentBytes();

    private Builder(String method, URI url) {
      this.method = method;
      this.url = url;
    }

    /** Sets a header. */
    public Builder header(String name, String value) {
      headers.put(name, value);
      return this;
    }

    /** Sets a JSON body, with its content type. */
    public Builder json(String json) {
      body = json;
      return header("Content-Type", "application/json");
    }

    /** Sets how long to wait for the reply. The default is 10 seconds. */
    public Builder timeout(Duration timeout) {
      this.timeout = timeout;
      return this;
    }

    /** Sets the size of the largest reply. The default is 64 MB. */
    public Builder replyLimit(long bytes) {
      replyLimit = bytes;
      return this;
    }

    /** Returns the call. */
    public HttpCall build() {
      return new HttpCall(this);
    }
  }
}
