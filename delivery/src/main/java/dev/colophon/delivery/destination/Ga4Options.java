package dev.colophon.delivery.destination;

import dev.colophon.http.HttpTransport;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Values;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the builders of {@link Ga4} and {@link ServerGtm} both collect. */
final class Ga4Options {
  String name;
  URI url;
  @Nullable String measurementId;
  @Nullable String apiSecret;
  HttpTransport transport = HttpTransport.standard();
  Duration timeout = Endpoint.USUAL_TIMEOUT;
  boolean debug;
  boolean validate;
  boolean analytics360;
  boolean sendIp = true;
  boolean requireClientId;
  boolean retryUncertain;

  Ga4Options(String name, String url) {
    this.name = name;
    this.url = Checks.endpoint(url);
  }

  /** {@code metaTag} is null for GA4 itself. */
  Destination build(@Nullable MetaTagKeys metaTag) {
    Ga4Mapping mapping =
        new Ga4Mapping(
            measurementId,
            analytics360 ? Ga4Mapping.LONGEST_VALUE_ON_360 : Ga4Mapping.LONGEST_VALUE,
            debug,
            sendIp,
            requireClientId,
            retryUncertain,
            metaTag);
    Map<String, Object> query =
        Values.sparse().put("measurement_id", measurementId).put("api_secret", apiSecret).map();
    return new MeasurementProtocol(
        name, mapping, new Endpoint(url, path(), query, transport, timeout), validate);
  }

  private String path() {
    String usual = "/mp/collect";
    String path = url.getRawPath().length() <= 1 ? usual : url.getRawPath();
    if (!validate) {
      return path;
    }
    // At any other path, events that are only to be checked would be recorded.
    Checks.require(path.endsWith(usual), "to validate, the endpoint must end with " + usual);
    return path.replaceFirst("(/debug)?/mp/collect$", "/debug/mp/collect");
  }
}
