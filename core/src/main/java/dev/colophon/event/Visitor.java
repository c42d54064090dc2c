package dev.colophon.event;

import dev.colophon.internal.Text;
import dev.colophon.internal.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Who did something, and from which browser. Immutable. */
public final class Visitor {
  private final @Nullable String url;
  private final @Nullable String referrer;
  private final @Nullable String ip;
  private final @Nullable String userAgent;
  private final @Nullable String cookies;
  private final @Nullable String clientId;
  private final @Nullable String sessionId;
  private final @Nullable String userId;
  private final @Nullable String region;
  private final @Nullable Customer customer;
  private final boolean gpc;
  private final Map<String, Object> properties;

  private Visitor(Builder builder) {
    url = builder.url;
    referrer = builder.referrer;
    ip = builder.ip;
    userAgent = builder.userAgent;
    cookies = builder.cookies;
    clientId = builder.clientId;
    sessionId = builder.sessionId;
    userId = builder.userId;
    region = builder.region;
    customer = builder.customer;
    gpc = builder.gpc;
    properties = Values.copyOf(builder.properties);
  }

  /** Starts a visitor. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the address of the page. */
  public @Nullable String url() {
    return url;
  }

  /** Returns the address of the page before. */
  public @Nullable String referrer() {
    return referrer;
  }

  /** Returns the IP address. */
  public @Nullable String ip() {
    return ip;
  }

  /** Returns the {@code User-Agent} header. */
  public @Nullable String userAgent() {
    return userAgent;
  }

  /** Returns the {@code Cookie} header, in which GA4's and Meta's ids are found. */
  public @Nullable String cookies() {
    return cookies;
  }

  /** Returns GA4's client id, which wins over the cookie's. */
  public @Nullable String clientId() {
    return clientId;
  }

  /** Returns GA4's session id, which wins over the cookie's. */
  public @Nullable String sessionId() {
    return sessionId;
  }

  /** Returns your own id for the signed-in user. */
  public @Nullable String userId() {
    return userId;
  }

  /**
   * Returns where the visitor is, such as {@code DE} or {@code US-CA}, which chooses the consent
   * defaults.
   */
  public @Nullable String region() {
    return region;
  }

  /** Returns the person's details. */
  public @Nullable Customer customer() {
    return customer;
  }

  /** Tells whether the browser sent Global Privacy Control. */
  public boolean gpc() {
    return gpc;
  }

  /** Returns GA4's user properties. */
  public Map<String, Object> properties() {
    return properties;
  }

  /** Starts a copy that can be changed. */
  public Builder toBuilder() {
    Builder copy =
        builder()
            .url(url)
            .referrer(referrer)
            .ip(ip)
            .userAgent(userAgent)
            .cookies(cookies)
            .clientId(clientId)
            .sessionId(sessionId)
            .userId(userId)
            .region(region)
            .customer(customer)
            .gpc(gpc);
    properties.forEach(copy::property);
    return copy;
  }

  Map<String, Object> toMap() {
    return Values.sparse()
        .put("url", url)
        .put("referrer", referrer)
        .put("ip", ip)
        .put("userAgent", userAgent)
        .put("cookies", cookies)
        .put("clientId", clientId)
        .put("sessionId", sessionId)
        .put("userId", userId)
        .put("region", region)
        .put("gpc", gpc ? true : null)
        .put("properties", properties)
        .put("customer", customer == null ? null : customer.toMap())
        .map();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Visitor that && toMap().equals(that.toMap());
  }

  @Override
  public int hashCode() {
    return toMap().hashCode();
  }

  /** Names the details that are known, and gives none of them. */
  @Override
  public String toString() {
    return "Visitor" + toMap().keySet();
  }

  /** Builds a {@link Visitor}. Null or blank text means not known. */
  public static final class Builder {
    private @Nullable String url;
    private @Nullable String referrer;
    private @Nullable String ip;
    private @Nullable String userAgent;
    private @Nullable String cookies;
    private @Nullable String clientId;
    private @Nullable String sessionId;
    private @Nullable String userId;
    private @Nullable String region;
    private @Nullable Customer customer;
    private boolean gpc;
    private final Map<String, Object> properties = new LinkedHashMap<>();

    private Builder() {}

    /** Sets the address of the page. */
    public Builder url(@Nullable String url) {
      this.url = Text.orNull(url);
      return this;
    }

    /** Sets the address of the page before. */
    public Builder referrer(@Nullable String referrer) {
      this.referrer = Text.orNull(referrer);
      return this;
    }

    /** Sets the IP address. */
    public Builder ip(@Nullable String ip) {
      this.ip = Text.orNull(ip);
      return this;
    }

    /** Sets the {@code User-Agent} header. */
    public Builder userAgent(@Nullable String userAgent) {
      this.userAgent = Text.orNull(userAgent);
      return this;
    }

    /** Sets the {@code Cookie} header, in which GA4's and Meta's ids are found. */
    public Builder cookies(@Nullable String cookies) {
      this.cookies = Text.orNull(cookies);
      return this;
    }

    /** Sets GA4's client id, which wins over the cookie's. */
    public Builder clientId(@Nullable String clientId) {
      this.clientId = Text.orNull(clientId);
      return this;
    }

    /** Sets GA4's session id, which wins over the cookie's. */
    public Builder sessionId(@Nullable String sessionId) {
      this.sessionId = Text.orNull(sessionId);
      return this;
    }

    /** Sets your own id for the signed-in user. */
    public Builder userId(@Nullable String userId) {
      this.userId = Text.orNull(userId);
      return this;
    }

    /**
     * Sets where the visitor is, such as {@code DE} or {@code US-CA}, which chooses the consent
     * defaults.
     */
    public Builder region(@Nullable String region) {
      this.region = Text.orNull(region);
      return this;
    }

    /** Sets the person's details. */
    public Builder customer(@Nullable Customer customer) {
      this.customer = customer;
      return this;
    }

    /** Sets whether the browser sent {@code Sec-GPC: 1}, which denies the purposes about ads. */
    public Builder gpc(boolean gpc) {
      this.gpc = gpc;
      return this;
    }

    /**
     * Sets one of GA4's user properties; null removes it. It takes what {@link Event#with(String,
     * Object)} takes.
     */
    public Builder property(String name, @Nullable Object value) {
      properties.compute(
          name,
          (unused, old) -> value != null && Values.isKnown(value) ? Values.freeze(value) : null);
      return this;
    }

    /** Returns the visitor. */
    public Visitor build() {
      return new Visitor(this);
    }
  }
}
