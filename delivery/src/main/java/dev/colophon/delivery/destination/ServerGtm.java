package dev.colophon.delivery.destination;

import dev.colophon.http.HttpTransport;
import dev.colophon.internal.Checks;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Sends events to the Measurement Protocol client of a server-side Tag Manager container.
 *
 * <p>Events have {@link Ga4}'s form and follow its rules. Where consent allows Meta, they also have
 * the {@code x-fb-*} keys that Meta's tag reads, already hashed.
 */
public final class ServerGtm {
  private ServerGtm() {}

  /** Returns the destination {@code sgtm}, with the defaults. */
  public static Destination of(String endpoint) {
    return builder(endpoint).build();
  }

  /**
   * Starts a destination.
   *
   * @param endpoint the URL that the container's client listens on. One with no path gets {@code
   *     /mp/collect}
   */
  public static Builder builder(String endpoint) {
    return new Builder(endpoint);
  }

  /** Builds the destination. */
  public static final class Builder {
    private final Ga4Options options;
    private @Nullable String testEventCode;
    private boolean limitedDataUse;

    private Builder(String endpoint) {
      options = new Ga4Options("sgtm", endpoint);
    }

    /** Sets the name, to tell several containers apart. The default is {@code sgtm}. */
    public Builder name(String name) {
      options.name = name;
      return this;
    }

    /** Sets GA4's measurement id, without which the session's cookie cannot be found. */
    public Builder measurementId(String id) {
      options.measurementId = Ga4Mapping.checkedMeasurementId(id);
      return this;
    }

    /** Sets an {@code api_secret} for the query, if the container checks one. */
    public Builder apiSecret(String secret) {
      options.apiSecret = Endpoint.secret(secret, "the API secret");
      return this;
    }

    /** As {@link Ga4.Builder#debug}. */
    public Builder debug(boolean debug) {
      options.debug = debug;
      return this;
    }

    /** As {@link Ga4.Builder#sendIp}. */
    public Builder sendIp(boolean sendIp) {
      options.sendIp = sendIp;
      return this;
    }

    /** As {@link Ga4.Builder#requireClientId}. */
    public Builder requireClientId(boolean require) {
      options.requireClientId = require;
      return this;
    }

    /** As {@link Ga4.Builder#retryUncertain}. */
    public Builder retryUncertain(boolean retry) {
      options.retryUncertain = retry;
      return this;
    }

    /** As {@link Meta.Builder#limitedDataUse}. */
    public Builder limitedDataUse(boolean limited) {
      limitedDataUse = limited;
      return this;
    }

    /** As {@link Meta.Builder#testEventCode}. */
    public Builder testEventCode(String code) {
      testEventCode = Checks.notBlank(code, "the test event code");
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
      return options.build(new MetaTagKeys(limitedDataUse, testEventCode));
    }
  }
}
