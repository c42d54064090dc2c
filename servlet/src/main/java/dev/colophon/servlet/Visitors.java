package dev.colophon.servlet;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.consent.Consent;
import dev.colophon.consent.ConsentKey;
import dev.colophon.event.Event;
import dev.colophon.event.Visitor;
import dev.colophon.internal.Checks;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the visitor and their consent from a request. Immutable and thread-safe.
 *
 * <p>Anyone can send {@code X-Forwarded-For}, so that and the like are believed only from a
 * {@linkplain Builder#trustedProxy trusted proxy}.
 */
public final class Visitors {
  private static final Visitors DEFAULTS = builder().build();
  private static final List<String> PURPOSE_HEADERS =
      List.of("Sec-Purpose", "X-Sec-Purpose", "Purpose", "X-Purpose", "X-Moz");
  private static final Pattern PREFETCH = Pattern.compile("(?i)prefetch|prerender|preview");
  private static final Pattern REGION = Pattern.compile("(?i)(?!XX)[A-Z]{2}(-[A-Z0-9]{1,3})?");
  private static final Pattern HOST = Pattern.compile("[\\w.:\\[\\]-]+");
  private static final Pattern SCHEME = Pattern.compile("https?");

  private final List<Network> proxies;
  private final @Nullable String regionHeader;
  private final @Nullable Function<HttpServletRequest, Consent> consentManager;

  private Visitors(Builder builder) {
    proxies = List.copyOf(builder.proxies);
    regionHeader = builder.regionHeader;
    consentManager = builder.consentManager;
  }

  /** Returns a reader that trusts no proxy, and knows only Colophon's own consent cookie. */
  public static Visitors defaults() {
    return DEFAULTS;
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Tells whether a browser, or Turbo, asks for a page ahead of a visit that may never come. */
  static boolean isPrefetch(HttpServletRequest request) {
    return PURPOSE_HEADERS.stream()
        .map(request::getHeader)
        .anyMatch(purpose -> purpose != null && PREFETCH.matcher(purpose).find());
  }

  /**
   * Returns the request's address, referrer, client, cookies, region and Global Privacy Control.
   */
  public Visitor visitor(HttpServletRequest request) {
    boolean proxied = isProxy(request.getRemoteAddr());
    return Visitor.builder()
        .url(url(request, proxied))
        .referrer(request.getHeader("Referer"))
        .ip(clientAddress(request))
        .userAgent(request.getHeader("User-Agent"))
        .cookies(headers(request, "Cookie", "; "))
        .region(proxied && regionHeader != null ? firstValue(request, regionHeader, REGION) : null)
        .gpc("1".equals(request.getHeader("Sec-GPC")))
        .build();
  }

  /**
   * Returns what the visitor chose, in Colophon's cookie or with the consent manager. Where the two
   * disagree, the denial counts.
   */
  public Consent consent(HttpServletRequest request) {
    Consent own = Consent.fromCookies(headers(request, "Cookie", "; "));
    ConsentKey[] denied =
        Arrays.stream(ConsentKey.values())
            .filter(key -> !own.allows(key))
            .toArray(ConsentKey[]::new);
    return managedConsent(request).orElse(own).deny(denied);
  }

  /**
   * Returns the event with whatever it does not state of its visitor and consent taken from the
   * request.
   */
  public Event complete(Event event, HttpServletRequest request) {
    Visitor seen = visitor(request);
    Visitor given = event.visitor();
    return event
        .by(given == null ? seen : merge(given, seen))
        .withConsent(event.consent().orElse(consent(request)));
  }

  /** A hook that fails may have been about to deny, so its fault counts as a denial. */
  Consent managedConsent(HttpServletRequest request) {
    Function<HttpServletRequest, Consent> hook = consentManager;
    if (hook == null) {
      return Consent.unstated();
    }
    AtomicReference<Consent> consent = new AtomicReference<>(Consent.denied());
    Faults.contain(
        "Consent is taken as denied, as its hook failed",
        () -> consent.set(requireNonNullElse(hook.apply(request), Consent.unstated())));
    return requireNonNull(consent.get());
  }

  private static Visitor merge(Visitor given, Visitor seen) {
    Function<Function<Visitor, @Nullable String>, Optional<String>> either =
        detail ->
            Optional.ofNullable(detail.apply(given))
                .or(() -> Optional.ofNullable(detail.apply(seen)));
    Visitor.Builder merged = given.toBuilder().gpc(given.gpc() || seen.gpc());
    either.apply(Visitor::url).ifPresent(merged::url);
    either.apply(Visitor::referrer).ifPresent(merged::referrer);
    either.apply(Visitor::ip).ifPresent(merged::ip);
    either.apply(Visitor::userAgent).ifPresent(merged::userAgent);
    either.apply(Visitor::cookies).ifPresent(merged::cookies);
    either.apply(Visitor::region).ifPresent(merged::region);
    return merged.build();
  }

  /**
   * Each proxy appends the address that called it. So the client is the last that is no proxy, and
   * all before that may be made up.
   */
  private @Nullable String clientAddress(HttpServletRequest request) {
    String address = Network.bareAddress(request.getRemoteAddr());
    String forwarded = headers(request, "X-Forwarded-For", ",");
    String[] hops = forwarded.isBlank() ? new String[0] : forwarded.split(",", -1);
    for (int hop = hops.length - 1; hop >= 0 && isProxy(address); hop--) {
      address = Network.bareAddress(hops[hop]);
    }
    return address;
  }

  private boolean isProxy(@Nullable String address) {
    return address != null && proxies.stream().anyMatch(network -> network.contains(address));
  }

  private static String url(HttpServletRequest request, boolean proxied) {
    String[] parts = request.getRequestURL().toString().split("://|/", 3);
    String scheme = proxied ? firstValue(request, "X-Forwarded-Proto", SCHEME) : null;
    String host = proxied ? firstValue(request, "X-Forwarded-Host", HOST) : null;
    Object path =
        requireNonNullElse(
            request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI), request.getRequestURI());
    String query = request.getQueryString();
    return requireNonNullElse(scheme, parts[0])
        + "://"
        + requireNonNullElse(host, parts[1])
        // Path parameters are left out, as a container may put the session's id there.
        + path.toString().replaceAll(";[^/]*", "")
        + (query == null ? "" : "?" + query);
  }

  private static @Nullable String firstValue(
      HttpServletRequest request, String header, Pattern expected) {
    String value = headers(request, header, ",").split(",", -1)[0].strip();
    return expected.matcher(value).matches() ? value : null;
  }

  private static String headers(HttpServletRequest request, String name, String separator) {
    return String.join(separator, Collections.list(request.getHeaders(name)));
  }

  /** Builds {@link Visitors}. A bad value throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private final List<Network> proxies = new ArrayList<>();
    private @Nullable String regionHeader;
    private @Nullable Function<HttpServletRequest, Consent> consentManager;

    private Builder() {}

    /**
     * Believes {@code X-Forwarded-For}, {@code -Proto} and {@code -Host} from an address, or a
     * range such as {@code 10.0.0.0/8}.
     */
    public Builder trustedProxy(String addressOrRange) {
      proxies.add(Network.of(addressOrRange));
      return this;
    }

    /**
     * Names the header in which a trusted proxy gives the visitor's country or region, such as
     * {@code CF-IPCountry}.
     */
    public Builder regionHeader(String name) {
      regionHeader = Checks.notBlank(name, "the region's header");
      return this;
    }

    /**
     * Sets a hook that reads a consent manager's cookie. It returns {@link Consent#unstated} before
     * a choice. If it throws, all is denied.
     */
    public Builder consentManager(Function<HttpServletRequest, Consent> hook) {
      consentManager = requireNonNull(hook, "hook");
      return this;
    }

    /** Returns the reader. */
    public Visitors build() {
      Checks.require(
          regionHeader == null || !proxies.isEmpty(),
          "a region header is believed only from a trusted proxy, and none is set");
      return new Visitors(this);
    }
  }
}
