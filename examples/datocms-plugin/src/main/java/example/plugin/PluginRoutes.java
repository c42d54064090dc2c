package example.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.colophon.content.Content;
import dev.colophon.delivery.Tracker;
import dev.colophon.event.Event;
import dev.colophon.event.Visitor;
import io.javalin.config.JavalinConfig;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.regex.Pattern;

/**
 * The plugin's page and script, and the route that it reports to. They share an origin, so there is
 * no CORS, and a key in their path, which only the project's editors see.
 */
final class PluginRoutes {
  private static final String BASE = "/datocms-plugin/{key}/";
  private static final Pattern KEY = Pattern.compile("[\\w-]{16,}");
  private static final Pattern WORD = Pattern.compile("[\\w-]{1,64}");
  private static final ObjectMapper JSON = new ObjectMapper();

  private final byte[] key;
  private final Tracker tracker;

  PluginRoutes(String key, Tracker tracker) {
    if (!KEY.matcher(key).matches()) {
      throw new IllegalArgumentException("the plugin's key must be at least 16 letters and digits");
    }
    this.key = key.getBytes(UTF_8);
    this.tracker = tracker;
  }

  void addTo(JavalinConfig config) {
    config.routes.get(BASE + "index.html", context -> serve(context, "index.html", "text/html"));
    config.routes.get(
        BASE + "plugin.js", context -> serve(context, "plugin.js", "text/javascript"));
    config.routes.post(BASE + "saves", this::track);
  }

  private void serve(Context context, String file, String type) {
    checkKey(context);
    context
        .header("Content-Security-Policy", "default-src 'self'")
        .contentType(type + "; charset=utf-8")
        .result(requireNonNull(PluginRoutes.class.getResourceAsStream("/plugin/" + file), file));
  }

  private void track(Context context) {
    checkKey(context);
    JsonNode save = json(context);
    // A first save has no id yet, and a later one need not name the model.
    String id = save.has("id") ? word(save, "id") : null;
    String type = save.has("type") ? word(save, "type") : null;
    Content record =
        Content.builder("datocms")
            .id(id)
            .type(type)
            .origin("environment", word(save, "environment"))
            .build();
    Event event =
        Event.of("editor_save")
            .with("action", id == null ? "create" : "update")
            .on(record)
            .by(Visitor.builder().userId("datocms-" + word(save, "editor")).build());
    context.status(tracker.track(event).join().isAccepted() ? 204 : 503);
  }

  private void checkKey(Context context) {
    if (!MessageDigest.isEqual(key, context.pathParam("key").getBytes(UTF_8))) {
      throw new NotFoundResponse();
    }
  }

  private static JsonNode json(Context context) {
    try {
      return JSON.readTree(context.bodyAsBytes());
    } catch (IOException e) {
      throw new BadRequestResponse("the body is not JSON");
    }
  }

  private static String word(JsonNode save, String name) {
    String value = save.path(name).asText("");
    if (!WORD.matcher(value).matches()) {
      throw new BadRequestResponse(name + " must be letters, digits, - and _");
    }
    return value;
  }
}
