package dev.colophon.cli;

import dev.colophon.config.DeliverySettings;
import dev.colophon.config.Settings;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.outbox.Outbox;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where events go. */
final class DeliveryOptions {
  @Option(
      names = "--dry-run",
      description =
          "Print each request as a line of JSON. Sends and stores nothing, and needs no secret.")
  private boolean dryRun;

  @Option(
      names = "--ga4",
      paramLabel = "ID",
      description = "The measurement id of the destination ga4.")
  private @Nullable String measurementId;

  @Option(
      names = "--pixel",
      paramLabel = "ID",
      description = "The pixel id of the destination meta.")
  private @Nullable String pixelId;

  boolean isDryRun() {
    return dryRun;
  }

  Settings load(ConfigOption config, Terminal terminal) {
    Settings settings =
        config
            .override("destinations.ga4.measurement-id", measurementId)
            .override("destinations.meta.pixel-id", pixelId)
            .load(terminal);
    if (!settings.delivery().hasDestinations()) {
      throw new UsageException(
          "there is no destination: add one to the settings, or try --dry-run --ga4 G-ABC123XYZ9");
    }
    return settings;
  }

  Tracker.Builder tracker(Settings settings, Terminal terminal) {
    if (!dryRun) {
      return settings.delivery().tracker();
    }
    return settings
        .delivery()
        .dryRunTracker(
            request -> {
              synchronized (terminal.out()) {
                terminal.print(request);
                terminal.out().flush();
              }
            });
  }

  /** A dry run would take the real outbox's events as delivered, so it gets one of its own. */
  Outbox openOutbox(Settings settings, @Nullable String unlessSet) {
    if (dryRun) {
      return Outbox.memory();
    }
    DeliverySettings delivery = settings.delivery();
    String url = delivery.outboxUrl();
    if (url != null && !url.equals("memory") && (measurementId != null || pixelId != null)) {
      throw new UsageException(
          "--ga4 and --pixel would also get the events that wait in outbox.url; set the id in the settings, or leave out the outbox");
    }
    return url == null && unlessSet != null ? Outbox.open(unlessSet) : delivery.openOutbox();
  }

  /** Returns the outbox of {@code serve} when the settings name none. */
  static String usualOutboxUrl(Terminal terminal) {
    return "jdbc:sqlite:" + terminal.folder().resolve("colophon.db");
  }
}
