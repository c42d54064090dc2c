package dev.colophon.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colophon.client.ClientOptions;
import dev.colophon.http.HttpCall;
import dev.colophon.internal.Checks;
import dev.colophon.internal.JsonOutput;
import java.net.URI;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A request to a CMS while it is put together. Null values are left out. */
public final class Request {
  private static final Pattern HEADER_VALUE = Pattern.compile("[ -~]*");

  private final StringBuilder url;
  private final Map<String, String> headers = new LinkedHashMap<>();
  private final List<String> secrets = new ArrayList<>();
  private @Nullable String json;
  private boolean hasQuery;
  private boolean writes;

  private Request(String base) {
    url = new StringBuilder(base.replaceFirst("/+$", ""));
    headers.put("Accept", "application/json");
  }

  /** Starts a GET of a URL that has no query. Each segment is encoded, and added to its path. */
  public static Request to(Object base, String... segments) {
    Request request = new Request(base.toString());
    for (String segment : segments) {
      Checks.require(
          !segment.equals(".") && !segment.equals(".."), "a part of a path cannot be . or ..");
      request.url.append('/').append(encode(segment));
    }
    return request;
  }

  /** Adds a parameter to the URL. */
  public Request param(String name, @Nullable Object value) {
    if (value != null) {
      url.append(hasQuery ? '&' : '?')
          .append(encode(name))
          .append('=')
          .append(encode(value.toString()));
      hasQuery = true;
    }
    return this;
  }

  public Request header(String name, @Nullable String value) {
    if (value != null) {
      Checks.require(
          HEADER_VALUE.matcher(value).matches(),
          "the header " + name + " must be ASCII, on one line");
      headers.put(name, value);
    }
    return this;
  }

  public Request bearer(@Nullable String token) {
    return header("Authorization", token == null ? null : "Bearer " + token).secret(token);
  }

  /** Keeps a value out of messages, and out of the reply. */
  public Request secret(@Nullable String value) {
    if (value != null) {
      secrets.add(value);
    }
    return this;
  }

  /** Makes it a POST of maps, lists and plain values. */
  public Request json(Map<String, ?> body) {
    json = JsonOutput.PLAIN.write(body);
    return this;
  }

  /** Says whether it changes something, and so is not repeated once it may have arrived. */
  public Request writes(boolean writes) {
    this.writes = writes;
    return this;
  }

  public int urlLength() {
    return url.length();
  }

  boolean isRepeatable() {
    return !writes;
  }

  List<String> secrets() {
    return secrets;
  }

  HttpCall toCall(ClientOptions options) {
    HttpCall.Builder call =
        HttpCall.builder(json == null ? "GET" : "POST", URI.create(url.toString()))
            .timeout(options.timeout())
            .replyLimit(options.readOptions().limits().documentBytes());
    headers.forEach(call::header);
    return (json == null ? call : call.json(json)).build();
  }

  static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }
}
