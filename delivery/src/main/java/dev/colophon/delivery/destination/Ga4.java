package dev.colophon.delivery.destination;

import dev.colophon.http.HttpTransport;
import dev.colophon.internal.Checks;
import java.net.URI;
import java.time.Duration;

/**
 * Sends events to a web stream of Google Analytics 4, by the Measurement Protocol.
 *
 * <p>Google answers 2xx to anything, so its limits are checked here: a value or a list that is too
 * long is cut, and an event that breaks another rule is refused. It needs {@code
 * analytics_storage}.
 */
public final class Ga4 {
  private static final String HOST = "https://www.google-analytics.com";
  private static final String EU_HOST = "https://region1.google-analytics.com";

  private Ga4() {}

  /** Returns the destination {@code ga4}, with the defaults. */
  public static Destination of(String measurementId, String apiSecret) {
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

  /** Builds the destination. */
  public static final class Builder {
    private final Ga4Options options = new Ga4Options("ga4", HOST);
    private boolean hasEndpoint;

    private Builder(String measurementId, String apiSecret) {
      options.measurementId = Ga4Mapping.checkedMeasurementId(measurementId);
      options.apiSecret = Endpoint.secret(apiSecret, "the API secret");
    }

    /** Sets the name, to tell several properties apart. The default is {@code ga4}. */
    public Builder name(String name) {
      options.name = name;
      return this;
    }

    /** Sets whether Google's host in the European Union is used, unless there is an endpoint. */
    public Builder eu(boolean eu) {
      if (!hasEndpoint) {
        options.url = URI.create(eu ? EU_HOST : HOST);
      }
      return this;
    }

    /** Sends to another URL. One with no path gets {@code /mp/collect}. */
    public Builder endpoint(String url) {
      options.url = Checks.endpoint(url);
      hasEndpoint = true;
      return this;
    }

    /** Sets whether events show in DebugView. They are recorded all the same. */
    public Builder debug(boolean debug) {
      options.debug = debug;
      return this;
    }

    /** Sets whether events are only checked by Google, and not recorded. Faulty ones are parked. */
    public Builder validate(boolean validate) {
      options.validate = validate;
      return this;
    }

    /** Sets whether the property is on Analytics 360, where a value has 500 characters, not 100. */
    public Builder analytics360(boolean analytics360) {
      options.analytics360 = analytics360;
      return this;
    }

    /** Sets whether the visitor's IP address is sent, as by default, or only their region. */
    public Builder sendIp(boolean sendIp) {
      options.sendIp = sendIp;
      return this;
    }

    /** Sets whether an event with no client id is skipped. By default one is derived for it. */
    public Builder requireClientId(boolean require) {
      options.requireClientId = require;
      return this;
    }

    /**
     * Sets whether any event that may have been counted is sent again, and so may count twice. By
     * default only purchases are, which GA4 merges; the others are parked.
     */
    public Builder retryUncertain(boolean retry) {
      options.retryUncertain = retry;
      return this;
    }

    /** Sets how long to wait for a reply. The default is 10 seconds. */
    public Builder timeout(Duration timeout) {
      options.timeout = timeout;
      return this;
    }

    /** Sets what makes the HTTP calls. */
    public Builder transport(HttpTransport transport) {
      options.transport = transport;
      return this;
    }

    /** Returns the destination. */
    public Destination build() {
      return options.build(null);
    }
  }
}
