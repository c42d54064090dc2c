package dev.colophon.delivery.destination;

import dev.colophon.event.Event;
import dev.colophon.http.HttpTransport;
import dev.colophon.internal.Checks;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Sends events to Meta's Conversions API.
 *
 * <p>GA4's names and items become Meta's, and the customer's details are normalised and hashed
 * before anything is stored. Each event keeps its id, so Meta merges it with the Pixel's copy and
 * with any repeat. It needs {@code ad_storage} and {@code ad_user_data}, and takes no editor's
 * change.
 */
public final class Meta {
  private static final Pattern PIXEL_ID = Pattern.compile("[0-9]{5,20}");
  private static final Pattern API_VERSION = Pattern.compile("v[0-9]+\\.[0-9]+");

  private Meta() {}

  /** Returns the destination {@code meta}, with the defaults. */
  public static Destination of(String pixelId, String accessToken) {
    return builder(pixelId, accessToken).build();
  }

  /**
   * Starts a destination.
   *
   * @throws IllegalArgumentException if the id is not digits, or the token is null or blank
   */
  public static Builder builder(String pixelId, String accessToken) {
    return new Builder(pixelId, accessToken);
  }

  /**
   * Returns the match keys that an event lacks, or holds in a form that cannot be used, the most
   * telling first: {@code em}, {@code ph}, {@code fbc} and so on.
   */
  public static List<String> missingMatchKeys(Event event) {
    return MetaMapping.missingKeys(MetaUserData.of(event));
  }

  /** Builds the destination. */
  public static final class Builder {
    private final String pixelId;
    private final String accessToken;
    private String name = "meta";
    private URI url = URI.create("https://graph.facebook.com");
    private String apiVersion = "v26.0";
    private @Nullable String testEventCode;
    private boolean limitedDataUse;
    private HttpTransport transport = HttpTransport.standard();
    private Duration timeout = Endpoint.USUAL_TIMEOUT;

    private Builder(String pixelId, String accessToken) {
      // The message does not quote it: a token in the wrong place would reach the log.
      Checks.require(
          pixelId != null && PIXEL_ID.matcher(pixelId).matches(),
          "the pixel id must be digits, such as 123456789012345");
      this.pixelId = pixelId;
      this.accessToken = Endpoint.secret(accessToken, "the access token");
    }

    /** Sets the name, to tell several pixels apart. The default is {@code meta}. */
    public Builder name(String name) {
      this.name = name;
      return this;
    }

    /** Sends to another URL, to which the version, the pixel and {@code /events} are added. */
    public Builder endpoint(String url) {
      this.url = Checks.endpoint(url);
      return this;
    }

    /** Sets the version of the Graph API. The default is {@code v26.0}. */
    public Builder apiVersion(String version) {
      apiVersion = Checks.matching(API_VERSION, version, "a version such as v26.0");
      return this;
    }

    /** Shows events under Test Events. This is no sandbox: they are used for ads all the same. */
    public Builder testEventCode(String code) {
      testEventCode = Checks.notBlank(code, "the test event code");
      return this;
    }

    /**
     * Sets whether each event asks for Limited Data Use. The state is the visitor's region if Meta
     * has a number for it; else Meta finds it from the IP address.
     */
    public Builder limitedDataUse(boolean limited) {
      limitedDataUse = limited;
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
    public Destination build() {
      String root = url.getRawPath().replaceFirst("/$", "");
      String path = String.join("/", root, apiVersion, pixelId, "events");
      Endpoint endpoint =
          new Endpoint(url, path, Map.of("access_token", accessToken), transport, timeout);
      return new ConversionsApi(name, endpoint, limitedDataUse, testEventCode);
    }
  }
}
