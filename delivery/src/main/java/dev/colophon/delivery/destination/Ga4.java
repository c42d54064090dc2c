package dev.colophon.delivery.destination;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colophon.consent.Consent;
import dev.colophon.event.Event;
import dev.colophon.http.HttpTransport;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Values;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * Sends events to a web stream of Google Analytics 4, by the Measurement Protocol. Immutable.
 *
 * <p>Google answers 2xx to anything, so its limits are checked here: a value or a list that is too
 * long is cut, and an event that breaks another rule is refused. It needs {@code
 * analytics_storage}.
 */
public final class Ga4 implements Destination {
  private final String name;
  private final boolean validate;
  private final Ga4Mapping mapping;
  private final Endpoint endpoint;

  private Ga4(Builder builder) {
    name = builder.name;
    validate = builder.validate;
    mapping =
        new Ga4Mapping(
            builder.measurementId,
            builder.analytics360 ? Ga4Mapping.LONGEST_VALUE_ON_360 : Ga4Mapping.LONGEST_VALUE,
            builder.debug,
            builder.sendIp,
            builder.requireClientId,
            builder.retryUncertain);
    String path = MeasurementProtocol.pathOf(builder.url);
    if (validate) {
      // At any other path, events that are only to be checked would be recorded.
      Checks.require(
          path.endsWith(MeasurementProtocol.PATH),
          "to validate, the endpoint must end with " + MeasurementProtocol.PATH);
      path = path.replaceFirst("(/debug)?/mp/collect$", "/debug/mp/collect");
    }
    Map<String, Object> query =
        Values.sparse()
            .put("measurement_id", builder.measurementId)
            .put("api_secret", builder.apiSecret)
            .map();
    endpoint = new Endpoint(builder.url, path, query, builder.transport, builder.timeout);
  }

  /** Returns the destination {@code ga4}, with the defaults. */
  public static Ga4 of(String measurementId, String apiSecret) {
    return builder(measurementId, apiSecret).build();
  }

  /**
   * Starts a destination.
   *
   * @throws IllegalArgumentException if the id is not of the form {@code G-ABC123XYZ9}, or the
   *     secret is null or blank
   */
  public static Builder builder(String measurementId, String apiSecret) {
    return new Builder(measurementId, apiSecret);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Prepared prepare(Event event, Consent consent) {
    return mapping.prepare(event, consent, Map::of);
  }

  @Override
  public Outcome send(List<String> payloads) throws InterruptedException {
    ObjectNode request = MeasurementProtocol.request(payloads);
    if (validate) {
      request.put("validation_behavior", "ENFORCE_RECOMMENDATIONS");
    }
    return endpoint.post(
        request.toString(),
        validate ? MeasurementProtocol::judgeValidation : MeasurementProtocol::judge);
  }

  @Override
  public int maxBatchSize() {
    return MeasurementProtocol.MOST_EVENTS;
  }

  @Override
  public int maxBatchBytes() {
    return MeasurementProtocol.MOST_BYTES;
  }

  /** Builds a {@link Ga4}. */
  public static final class Builder {
    private final String measurementId;
    private final String apiSecret;
    private String name = "ga4";
    private URI url = URI.create("https://www.google-analytics.com");
    private HttpTransport transport = HttpTransport.standard();
    private Duration timeout = Endpoint.USUAL_TIMEOUT;
    private boolean debug;
    private boolean validate;
    private boolean analytics360;
    private boolean sendIp = true;
    private boolean requireClientId;
    private boolean retryUncertain;

    private Builder(String measurementId, String apiSecret) {
      this.measurementId = Ga4Mapping.checkedMeasurementId(measurementId);
      this.apiSecret = Endpoint.secret(apiSecret, "the API secret");
    }

    /** Sets the name, to tell several properties apart. The default is {@code ga4}. */
    public Builder name(String name) {
      this.name = name;
      return this;
    }

    /** Sends to Google's host in the European Union. */
    public Builder inEu() {
      return endpoint("https://region1.google-analytics.com");
    }

    /** Sends to another URL. One with no path gets {@code /mp/collect}. */
    public Builder endpoint(String url) {
      this.url = Checks.endpoint(url);
      return this;
    }

    /** Sets whether events show in DebugView. They are recorded all the same. */
    public Builder debug(boolean debug) {
      this.debug = debug;
      return this;
    }

    /** Sets whether events are only checked by Google, and not recorded. Faulty ones are parked. */
    public Builder validate(boolean validate) {
      this.validate = validate;
      return this;
    }

    /** Sets whether the property is on Analytics 360, where a value has 500 characters, not 100. */
    public Builder analytics360(boolean analytics360) {
      this.analytics360 = analytics360;
      return this;
    }

    /** Sets whether the visitor's IP address is sent, as by default, or only their region. */
    public Builder sendIp(boolean sendIp) {
      this.sendIp = sendIp;
      return this;
    }

    /** Sets whether an event with no client id is skipped. By default one is derived for it. */
    public Builder requireClientId(boolean require) {
      requireClientId = require;
      return this;
    }

    /**
     * Sets whether any event that may have been counted is sent again, and so may count twice. By
     * default only purchases are, which GA4 merges; the others are parked.
     */
    public Builder retryUncertain(boolean retry) {
      retryUncertain = retry;
      return this;
    }

    /** Sets how long to wait for a reply. The default is 10 seconds. */
    public Builder timeout(Duration timeout) {
      this.timeout = timeout;
      return this;
    }

    /** Sets what makes the HTTP calls. */
    public Builder transport(HttpTransport transport) {
      this.transport = transport;
      return this;
    }

    /** Returns the destination. */
    public Ga4 build() {
      return new Ga4(this);
    }
  }
}
