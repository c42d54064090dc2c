package dev.colophon.config;

import dev.colophon.consent.ConsentDefaults;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.WebhookReceiver;
import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.delivery.outbox.OutboxException;
import dev.colophon.event.TrackingPlan;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The sections {@code destinations}, {@code outbox} and {@code delivery}, and the sources'
 * webhooks. Each method that needs a secret reads it then, and throws {@link SettingsException}
 * without it.
 */
public final class DeliverySettings {
  /** Stands where a secret would, while keys are checked and in a dry run's output. */
  static final String NO_SECRET = "REDACTED";

  private final Section tuning;
  private final Section outbox;
  private final ConsentDefaults consent;
  private final TrackingPlan plan;
  private final List<Source> sources;
  private final List<DestinationSettings> destinations = new ArrayList<>();
  private Supplier<Outbox> memory = Outbox::memory;

  DeliverySettings(
      Section root, ConsentDefaults consent, TrackingPlan plan, Collection<Source> sources) {
    this.plan = plan;
    this.consent = consent;
    this.sources = List.copyOf(sources);
    tuning = root.section("delivery");
    outbox = root.section("outbox");
    Section byName = root.section("destinations");
    byName.keys().forEach(name -> destinations.add(new DestinationSettings(name, byName)));
    outbox.allow("url");
    outbox.ifBytes(
        "memory-size",
        bytes -> {
          Checks.require(bytes >= 1024, "expected at least 1KB");
          memory = () -> Outbox.memory(bytes);
        });

    tune(Tracker.builder());
  }

  /** Tells whether there is any destination. */
  public boolean hasDestinations() {
    return !destinations.isEmpty();
  }

  /** Returns the measurement id of the first GA4 destination, if there is one. */
  public @Nullable String firstMeasurementId() {
    return destinations.stream()
        .map(DestinationSettings::measurementId)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** Starts a tracker with the destinations. Give it {@link #openOutbox an outbox}. */
  public Tracker.Builder tracker() {
    Tracker.Builder tracker = tune(Tracker.builder());
    destinations.forEach(each -> tracker.destination(each.live()));
    return tracker;
  }

  /**
   * Starts a tracker that needs no secret and sends nothing. It hands each request to {@code
   * output} as one line of JSON, from any thread. Give it no outbox that holds real events.
   */
  public Tracker.Builder dryRunTracker(Consumer<String> output) {
    Tracker.Builder tracker = tune(Tracker.builder()).concurrency(1);
    destinations.forEach(each -> tracker.destination(each.dryRun(output)));
    return tracker;
  }

  /** Returns {@code outbox.url}, if it is set. */
  public @Nullable String outboxUrl() {
    return Text.orNull(outbox.text("url"));
  }

  /**
   * Opens the outbox of {@code outbox.url}; without one, an outbox in memory.
   *
   * @throws OutboxException if it cannot be opened
   */
  public Outbox openOutbox() {
    String url = outboxUrl();
    if ("datasource".equals(url)) {
      throw new SettingsException(
          "outbox.url: datasource is for the Spring Boot starter; give the database's URL");
    }
    return url == null || url.equals("memory") ? memory.get() : Outbox.open(url);
  }

  /** Starts a receiver for each source that takes webhook calls, by the source's name. */
  public Map<String, WebhookReceiver.Builder> receivers(Tracker tracker) {
    Map<String, WebhookReceiver.Builder> receivers = new LinkedHashMap<>();
    for (Source source : sources) {
      WebhookReceiver.Builder receiver = source.webhookSettings().receiver(source, tracker);
      if (receiver != null) {
        receivers.put(
            source.name(), receiver.requestBytes(source.readOptions().limits().requestBytes()));
      }
    }
    return receivers;
  }

  private Tracker.Builder tune(Tracker.Builder tracker) {
    tuning.ifInteger("queue-size", tracker::queueSize);
    tuning.ifDuration("batch-delay", tracker::batchDelay);
    tuning.ifInteger("concurrency", tracker::concurrency);
    tuning.ifDuration("first-retry", tracker::firstRetry);
    tuning.ifDuration("longest-retry", tracker::longestRetry);
    tuning.ifDuration("close-timeout", tracker::closeTimeout);
    outbox.ifDuration("keep-keys", tracker::keepKeys);
    outbox.ifDuration("keep-parked", tracker::keepParked);
    return tracker.consentDefaults(consent).plan(plan);
  }
}
