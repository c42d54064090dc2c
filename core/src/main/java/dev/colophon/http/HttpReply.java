package dev.colophon.http;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The answer to an {@link HttpCall}. Immutable. */
public final class HttpReply {
  private final int status;
  private final Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final byte[] body;

  private HttpReply(int status, Map<String, List<String>> headers, byte[] body) {
    this.status = status;
    headers.forEach((name, values) -> this.headers.put(name, List.copyOf(values)));
    this.body = body.clone();
  }

  /** Returns a reply. */
  public static HttpReply of(int status, Map<String, List<String>> headers, byte[] body) {
    return new HttpReply(status, headers, body);
  }

  /** Returns the status code. */
  public int status() {
    return status;
  }

  /** Returns the first value of a header, by its name in any case. */
  public @Nullable String header(String name) {
    return headers.getOrDefault(name, List.of()).stream().findFirst().orElse(null);
  }

  /** Returns a copy of the body. */
  public byte[] body() {
    return body.clone();
  }
}
