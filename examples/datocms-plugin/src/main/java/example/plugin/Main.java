package example.plugin;

import static java.util.Objects.requireNonNull;

import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.destination.Ga4;
import io.javalin.Javalin;

/** Starts a site that has only the plugin's routes. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Tracker tracker =
        Tracker.builder()
            .destination(Ga4.of(setting("GA4_MEASUREMENT_ID"), setting("GA4_API_SECRET")))
            .build();
    Runtime.getRuntime().addShutdownHook(new Thread(tracker::close));
    Javalin.create(new PluginRoutes(setting("PLUGIN_KEY"), tracker)::addTo)
        .start("127.0.0.1", 8080);
  }

  private static String setting(String name) {
    return requireNonNull(System.getenv(name), () -> "set the environment variable " + name);
  }
}
