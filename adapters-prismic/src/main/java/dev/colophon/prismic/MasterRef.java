package dev.colophon.prismic;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.client.ClientException;
import dev.colophon.internal.client.Api;
import dev.colophon.internal.client.Request;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ref of what is published now. Every publication replaces it, so it is kept only briefly. */
final class MasterRef {
  private static final long KEPT_NANOS = Duration.ofSeconds(5).toNanos();
  private static final Pattern NAMED_IN_REFUSAL = Pattern.compile("Master ref is: ([\\w~-]+)\\.?$");

  private record Known(String ref, long sinceNanos) {}

  private final Api api;
  private final String endpoint;
  private volatile @Nullable Known known;

  MasterRef(Api api, String endpoint) {
    this.api = api;
    this.endpoint = endpoint;
  }

  String current() {
    Known last = known;
    return last != null && System.nanoTime() - last.sinceNanos() < KEPT_NANOS
        ? last.ref()
        : latest();
  }

  String latest() {
    String token = api.options().token();
    Request request = Request.to(endpoint, "api", "v2").param("access_token", token).secret(token);
    for (JsonNode ref : api.json(api.send(request)).path("refs")) {
      if (ref.path("isMasterRef").asBoolean() && ref.path("ref").isTextual()) {
        return keep(ref.path("ref").textValue());
      }
    }
    throw new ClientException(
        "Prismic's answer names no master ref; check the endpoint", 200, false);
  }

  /** A refusal usually names the new ref, and knows it sooner than the CDN does. */
  String after(ClientException refusal) {
    Matcher named = NAMED_IN_REFUSAL.matcher(String.valueOf(refusal.getMessage()));
    return named.find() ? keep(named.group(1)) : latest();
  }

  private String keep(String ref) {
    known = new Known(ref, System.nanoTime());
    return ref;
  }
}
