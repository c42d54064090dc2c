package dev.colophon.delivery.destination;

import dev.colophon.consent.Consent;
import dev.colophon.event.Event;
import dev.colophon.event.Visitor;
import dev.colophon.http.HttpTransport;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Values;
import dev.colophon.internal.event.FlatParams;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sends events to the Measurement Protocol client of a server-side Tag Manager container.
 * Immutable.
 *
 * <p>Events have {@link Ga4}'s form and follow its rules. Where consent allows Meta, they also have
 * the {@code x-fb-*} keys that Meta's tag reads, already hashed.
 */
public final class ServerGtm implements Destination {
  private static final String CUSTOM_DATA = "x-fb-cd-";

  /** The tag finds the rest of {@code custom_data} among GA4's own parameters. */
  private static final List<String> CUSTOM_DATA_KEYS =
      List.of(
          "content_category",
          "content_ids",
          "content_name",
          "content_type",
          "contents",
          "num_items",
          "predicted_ltv",
          "status",
          "delivery_category");

  private final String name;
  private final boolean limitedDataUse;
  private final @Nullable String testEventCode;
  private final Ga4Mapping mapping;
  private final Endpoint endpoint;

  private ServerGtm(Builder builder) {
    name = builder.name;
    limitedDataUse = builder.limitedDataUse;
    testEventCode = builder.testEventCode;
    mapping =
        new Ga4Mapping(
            builder.measurementId,
            Ga4Mapping.LONGEST_VALUE,
            builder.debug,
            builder.sendIp,
            builder.requireClientId,
            builder.retryUncertain);
    Map<String, Object> query =
        Values.sparse()
            .put("measurement_id", builder.measurementId)
            .put("api_secret", builder.apiSecret)
            .map();
    endpoint =
        new Endpoint(
            builder.url,
            MeasurementProtocol.pathOf(builder.url),
            query,
            builder.transport,
            builder.timeout);
  }

  /** Returns the destination {@code sgtm}, with the defaults. */
  public static ServerGtm of(String endpoint) {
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

  /** Tells whether a parameter is one that only a server container takes. */
  static boolean isForMetaTag(String param) {
    return param.startsWith(CUSTOM_DATA);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Prepared prepare(Event event, Consent consent) {
    boolean forMeta = MetaMapping.reasonToSkip(event, consent) == null;
    return mapping.prepare(
        event, consent, () -> forMeta ? metaKeys(event) : Map.of("event_id", event.id()));
  }

  private Map<String, Object> metaKeys(Event event) {
    Visitor visitor = Browser.visitorOf(event);
    Values.Sparse keys =
        Values.sparse()
            .put("event_id", event.id())
            .put("event_time", event.time().getEpochSecond())
            .put("action_source", MetaMapping.actionSource(event))
            .put("test_event_code", testEventCode)
            .put("x-fb-ck-fbp", MetaUserData.fbp(visitor))
            .put("x-fb-ck-fbc", MetaUserData.fbc(event));
    MetaUserData.hashed(visitor).forEach((key, hash) -> keys.put("x-fb-ud-" + key, hash));
    Map<String, Object> customData = MetaCustomData.of(event);
    CUSTOM_DATA_KEYS.forEach(key -> keys.put(CUSTOM_DATA + key, customData.get(key)));
    FlatParams.redacted(event)
        .forEach((key, value) -> keys.put(key, isForMetaTag(key) ? value : null));
    if (limitedDataUse) {
      keys.map().putAll(MetaMapping.limitedDataUse(visitor));
    }
    return keys.map();
  }

  @Override
  public Outcome send(List<String> payloads) throws InterruptedException {
    return endpoint.post(
        MeasurementProtocol.request(payloads).toString(), MeasurementProtocol::judge);
  }

  @Override
  public int maxBatchSize() {
    return MeasurementProtocol.MOST_EVENTS;
  }

  @Override
  public int maxBatchBytes() {
    return MeasurementProtocol.MOST_BYTES;
  }

  /** Builds a {@link ServerGtm}. */
  public static final class Builder {
    private final URI url;
    private String name = "sgtm";
    private @Nullable String measurementId;
    private @Nullable String apiSecret;
    private @Nullable String testEventCode;
    private HttpTransport transport = HttpTransport.standard();
    private Duration timeout = Endpoint.USUAL_TIMEOUT;
    private boolean debug;
    private boolean sendIp = true;
    private boolean requireClientId;
    private boolean retryUncertain;
    private boolean limitedDataUse;

    private Builder(String endpoint) {
      url = Checks.endpoint(endpoint);
    }

    /** Sets the name, to tell several containers apart. The default is {@code sgtm}. */
    public Builder name(String name) {
      this.name = name;
      return this;
    }

    /** Sets GA4's measurement id, without which the session's cookie cannot be found. */
    public Builder measurementId(String id) {
      measurementId = Ga4Mapping.checkedMeasurementId(id);
      return this;
    }

    /** Sets an {@code api_secret} for the query, if the container checks one. */
    public Builder apiSecret(String secret) {
      apiSecret = Endpoint.secret(secret, "the API secret");
      return this;
    }

    /** As {@link Ga4.Builder#debug}. */
    public Builder debug(boolean debug) {
      this.debug = debug;
      return this;
    }

    /** As {@link Ga4.Builder#sendIp}. */
    public Builder sendIp(boolean sendIp) {
      this.sendIp = sendIp;
      return this;
    }

    /** As {@link Ga4.Builder#requireClientId}. */
    public Builder requireClientId(boolean require) {
      requireClientId = require;
      return this;
    }

    /** As {@link Ga4.Builder#retryUncertain}. */
    public Builder retryUncertain(boolean retry) {
      retryUncertain = retry;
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
      this.timeout = timeout;
      return this;
    }

    /** Sets what makes the HTTP calls. */
    public Builder transport(HttpTransport transport) {
      this.transport = transport;
      return this;
    }

    /** Returns the destination. */
    public ServerGtm build() {
      return new ServerGtm(this);
    }
  }
}
