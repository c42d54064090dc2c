package dev.colophon.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.delivery.destination.Destination;
import dev.colophon.delivery.destination.Ga4;
import dev.colophon.delivery.destination.Meta;
import dev.colophon.delivery.destination.ServerGtm;
import dev.colophon.http.HttpReply;
import dev.colophon.http.HttpTransport;
import dev.colophon.internal.Checks;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.Names;
import dev.colophon.internal.Values;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads one entry of {@code destinations}. */
final class DestinationSettings {
  private enum Type {
    GA4,
    META,
    SGTM
  }

  private static final String API_SECRET = "api-secret";
  private static final String ACCESS_TOKEN = "access-token";
  private static final String ENDPOINT = "endpoint";
  private static final String MEASUREMENT_ID = "measurement-id";

  private final String name;
  private final Section section;
  private final Type type;

  DestinationSettings(String name, Section destinations) {
    this.name = destinations.checked(name, () -> Checks.name(name));
    section = destinations.section(name);
    type =
        section.checked(
            "type",
            () -> Checks.oneOf(Type.class, requireNonNullElse(section.text("type"), name), "type"));
    // Building it once checks every key, and reads no secret.
    destinations.check(name, () -> dryRun(line -> {}));
  }

  @Nullable String measurementId() {
    return type == Type.GA4 ? section.text(MEASUREMENT_ID) : null;
  }

  Destination live() {
    return build(section::requiredText, HttpTransport.standard());
  }

  /** Returns a destination that hands each request to {@code output}, and takes it as delivered. */
  Destination dryRun(Consumer<String> output) {
    HttpReply taken = HttpReply.of(200, Map.of(), "{\"events_received\":1}".getBytes(UTF_8));
    return build(
        key -> DeliverySettings.NO_SECRET,
        call -> {
          Map<String, Object> request =
              Values.sparse()
                  .put("destination", Names.of(type))
                  .put("name", name)
                  .put("url", call.url())
                  .put("body", Values.of(JsonInput.readOne(call.body())))
                  .map();
          output.accept(JsonOutput.PLAIN.write(request));
          return taken;
        });
  }

  private Destination build(UnaryOperator<String> secrets, HttpTransport transport) {
    return switch (type) {
      case GA4 -> ga4(secrets).name(name).transport(transport).build();
      case META -> meta(secrets).name(name).transport(transport).build();
      case SGTM -> serverGtm(secrets).name(name).transport(transport).build();
    };
  }

  private Ga4.Builder ga4(UnaryOperator<String> secrets) {
    section.allow(API_SECRET);
    Ga4.Builder ga4 =
        section.checked(
            MEASUREMENT_ID,
            () -> Ga4.builder(section.requiredText(MEASUREMENT_ID), secrets.apply(API_SECRET)));
    section.ifFlag("eu", ga4::eu);
    ifEndpoint(ga4::endpoint);
    section.ifFlag("debug", ga4::debug);
    section.ifFlag("validate", ga4::validate);
    section.ifFlag("analytics-360", ga4::analytics360);
    section.ifFlag("send-ip", ga4::sendIp);
    section.ifFlag("require-client-id", ga4::requireClientId);
    section.ifFlag("retry-uncertain", ga4::retryUncertain);
    section.ifDuration("timeout", ga4::timeout);
    return ga4;
  }

  private Meta.Builder meta(UnaryOperator<String> secrets) {
    section.allow(ACCESS_TOKEN);
    Meta.Builder meta =
        section.checked(
            "pixel-id",
            () -> Meta.builder(section.requiredText("pixel-id"), secrets.apply(ACCESS_TOKEN)));
    ifEndpoint(meta::endpoint);
    section.ifText("api-version", meta::apiVersion);
    section.ifText("test-event-code", meta::testEventCode);
    section.ifFlag("limited-data-use", meta::limitedDataUse);
    section.ifDuration("timeout", meta::timeout);
    return meta;
  }

  private ServerGtm.Builder serverGtm(UnaryOperator<String> secrets) {
    ServerGtm.Builder container =
        section.checked(ENDPOINT, () -> ServerGtm.builder(section.requiredText(ENDPOINT)));
    if (section.has(API_SECRET)) {
      container.apiSecret(secrets.apply(API_SECRET));
    }
    section.ifText(MEASUREMENT_ID, container::measurementId);
    section.ifFlag("debug", container::debug);
    section.ifFlag("send-ip", container::sendIp);
    section.ifFlag("require-client-id", container::requireClientId);
    section.ifFlag("retry-uncertain", container::retryUncertain);
    section.ifText("test-event-code", container::testEventCode);
    section.ifFlag("limited-data-use", container::limitedDataUse);
    section.ifDuration("timeout", container::timeout);
    return container;
  }

  /** An endpoint that is left empty by mistake must not send events to the vendor's own. */
  private void ifEndpoint(Consumer<String> setter) {
    if (section.has(ENDPOINT) || section.keys().contains(ENDPOINT)) {
      section.check(ENDPOINT, () -> setter.accept(requireNonNullElse(section.text(ENDPOINT), "")));
    }
  }
}
