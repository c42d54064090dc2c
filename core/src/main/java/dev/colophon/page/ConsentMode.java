package dev.colophon.page;

import static java.util.Objects.requireNonNull;

import dev.colophon.consent.Consent;
import dev.colophon.consent.ConsentDefaults;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Values;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How Google's Consent Mode v2 is set up. The Pixel follows the same states. Immutable. */
public final class ConsentMode {
  private static final Pattern DOMAIN = Pattern.compile("\\.?[a-z0-9]([a-z0-9.-]*[a-z0-9])?");
  private static final Duration USUAL_MEMORY = Duration.ofDays(180);

  private final ConsentDefaults defaults;
  private final boolean basic;
  private final @Nullable Duration waitForUpdate;
  private final boolean urlPassthrough;
  private final boolean adsDataRedaction;
  private final Duration rememberFor;
  private final @Nullable String cookieDomain;

  private ConsentMode(Builder builder) {
    defaults = builder.defaults;
    basic = builder.basic;
    waitForUpdate = builder.waitForUpdate;
    urlPassthrough = builder.urlPassthrough;
    adsDataRedaction = builder.adsDataRedaction;
    rememberFor = builder.rememberFor;
    cookieDomain = builder.cookieDomain;
  }

  /**
   * Starts the mode in which Google's tags load at once, and send pings without cookies while
   * denied.
   */
  public static Builder advanced(ConsentDefaults defaults) {
    return new Builder(defaults, false);
  }

  /**
   * Starts the mode in which no tag loads until a grant. The browser does not know the visitor's
   * region, so it takes the strictest defaults unless the {@linkplain Page#visitor page's visitor}
   * has one.
   */
  public static Builder basic(ConsentDefaults defaults) {
    return new Builder(defaults, true);
  }

  ConsentDefaults defaults() {
    return defaults;
  }

  boolean isBasic() {
    return basic;
  }

  /** Returns the arguments of the gtag commands that come before anything else. */
  List<List<Object>> commands() {
    Map<Consent, List<String>> regionsByConsent = new LinkedHashMap<>();
    defaults
        .byRegion()
        .forEach(
            (region, consent) ->
                regionsByConsent.computeIfAbsent(consent, unused -> new ArrayList<>()).add(region));
    List<List<Object>> commands = new ArrayList<>();
    regionsByConsent.forEach((consent, regions) -> addDefault(consent, regions, commands));
    addDefault(defaults.elsewhere(), List.of(), commands);
    if (urlPassthrough) {
      commands.add(List.of("set", "url_passthrough", true));
    }
    if (adsDataRedaction) {
      commands.add(List.of("set", "ads_data_redaction", true));
    }
    return commands;
  }

  private void addDefault(Consent consent, List<String> regions, List<List<Object>> commands) {
    if (!consent.equals(Consent.unstated())) {
      Values.Sparse fields = Values.sparse();
      consent.toMap().forEach(fields::put);
      fields
          .put("region", regions)
          .put("wait_for_update", waitForUpdate == null ? null : waitForUpdate.toMillis());
      commands.add(List.of("consent", "default", fields.map()));
    }
  }

  /** Returns what follows the value when the browser writes one of our cookies. */
  String cookieAttributes() {
    return ";path=/;samesite=lax;max-age="
        + rememberFor.toSeconds()
        + (cookieDomain == null ? "" : ";domain=" + cookieDomain);
  }

  /** Builds a {@link ConsentMode}. A bad value throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private final ConsentDefaults defaults;
    private final boolean basic;
    private @Nullable Duration waitForUpdate;
    private boolean urlPassthrough;
    private boolean adsDataRedaction;
    private Duration rememberFor = USUAL_MEMORY;
    private @Nullable String cookieDomain;

    private Builder(ConsentDefaults defaults, boolean basic) {
      this.defaults = requireNonNull(defaults, "defaults");
      this.basic = basic;
    }

    /** Holds Google's tags this long for a consent manager that loads by itself. */
    public Builder waitForUpdate(Duration wait) {
      Checks.require(!wait.isNegative(), "the wait for an update cannot be negative");
      waitForUpdate = wait;
      return this;
    }

    /** Lets Google pass ad-click ids on in links while it may not store them. */
    public Builder urlPassthrough(boolean on) {
      urlPassthrough = on;
      return this;
    }

    /** Has Google remove ad-click ids while {@code ad_storage} is denied. */
    public Builder adsDataRedaction(boolean on) {
      adsDataRedaction = on;
      return this;
    }

    /** Sets how long the browser keeps a visitor's choice. The default is 180 days. */
    public Builder rememberFor(Duration time) {
      Checks.require(time.toSeconds() > 0, "a choice must be remembered for at least a second");
      rememberFor = time;
      return this;
    }

    /**
     * Shares a visitor's choice with the subdomains of a domain. By default it holds for one host.
     */
    public Builder cookieDomain(String domain) {
      cookieDomain = Checks.matching(DOMAIN, domain, "a domain such as example.com");
      return this;
    }

    /** Returns the mode. */
    public ConsentMode build() {
      return new ConsentMode(this);
    }
  }
}
