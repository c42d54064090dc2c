package dev.colophon.webhook;

import static java.util.Objects.requireNonNull;

import dev.colophon.internal.Values;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An HTTP request as it arrived, from any framework. Immutable. */
public final class WebhookRequest {
  private final String method;
  private final String path;
  private final Map<String, String> headers;
  private final byte[] body;

  private WebhookRequest(Builder builder) {
    method = builder.method;
    path = builder.path;
    headers = Values.copyOf(builder.headers);
    body = builder.body;
  }

  /**
   * Starts a request.
   *
   * @param path the path with its query, not decoded, such as {@code /webhooks/sanity?site=blog}
   */
  public static Builder builder(String method, String path) {
    return new Builder(method, path);
  }

  /** Starts a copy that can be changed. */
  public Builder toBuilder() {
    return builder(method, path).headers(headers).body(body);
  }

  /** Returns the method, in upper case. */
  public String method() {
    return method;
  }

  /** Returns the path with its query. */
  public String path() {
    return path;
  }

  /** Returns the headers by their names in lower case. */
  public Map<String, String> headers() {
    return headers;
  }

  /** Returns a header by its name in any case. */
  public @Nullable String header(String name) {
    return headers.get(name.toLowerCase(Locale.ROOT));
  }

  /** Returns a copy of the body. */
  public byte[] body() {
    return body.clone();
  }

  /** Gives the method alone: the query, the headers and the body can each hold a secret. */
  @Override
  public String toString() {
    return method + " of " + body.length + " bytes";
  }

  /** Builds a {@link WebhookRequest}. */
  public static final class Builder {
    private final String method;
    private final String path;
    private final Map<String, String> headers = new LinkedHashMap<>();
    private byte[] body = {};

    private Builder(String method, String path) {
      this.method = method.toUpperCase(Locale.ROOT);
      this.path = requireNonNull(path, "path");
    }

    /** Sets a header, in place of any value that it had. */
    public Builder header(String name, String value) {
      headers.put(name.strip().toLowerCase(Locale.ROOT), value.strip());
      return this;
    }

    /**
     * Sets headers whose values are text, or lists of text, which are joined as HTTP joins them.
     */
    public Builder headers(Map<String, ?> headers) {
      headers.forEach(
          (name, value) ->
              header(
                  name,
                  value instanceof Collection<?> values
                      ? values.stream().map(String::valueOf).collect(Collectors.joining(", "))
                      : value.toString()));
      return this;
    }

    /**
     * Sets the body: the very bytes that arrived, as JSON that was written again fails to verify.
     */
    public Builder body(byte[] body) {
      this.body = body.clone();
      return this;
    }

    /** Returns the request. */
    public WebhookRequest build() {
      return new WebhookRequest(this);
    }
  }
}
