package dev.colophon.webhook;

import static java.util.Objects.requireNonNull;

import dev.colophon.content.ReadOptions;
import dev.colophon.event.OrderOptions;
import dev.colophon.internal.Checks;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link Webhook} verifies and reads calls. Immutable. A webhook refuses a greatest age, a
 * public path or live environments that its CMS has no use for.
 */
public final class WebhookOptions {
  private final List<String> secrets;
  private final @Nullable Duration maxAge;
  private final @Nullable String publicPath;
  private final Set<String> liveEnvironments;
  private final ReadOptions readOptions;
  private final OrderOptions orderOptions;
  private final Clock clock;

  private WebhookOptions(Builder builder) {
    secrets = List.copyOf(builder.secrets);
    maxAge = builder.maxAge;
    publicPath = builder.publicPath;
    liveEnvironments = builder.liveEnvironments;
    readOptions = builder.readOptions;
    orderOptions = builder.orderOptions.toBuilder().readOptions(readOptions).build();
    clock = builder.clock;
  }

  /**
   * Starts from the secret that is set in the CMS.
   *
   * @throws IllegalArgumentException if it is null or blank: no call is taken on trust
   */
  public static Builder builder(String secret) {
    return new Builder().alsoAccept(secret);
  }

  /** Returns the secrets, any of which verifies a call. */
  public List<String> secrets() {
    return secrets;
  }

  /** Returns the age at which a signed call is refused; null for the adapter's default. */
  public @Nullable Duration maxAge() {
    return maxAge;
  }

  /** Returns the path that the CMS calls, if that is not the one that arrives. */
  public @Nullable String publicPath() {
    return publicPath;
  }

  /** Returns the environments that are no sandbox; none for the adapter's default. */
  public Set<String> liveEnvironments() {
    return liveEnvironments;
  }

  /** Returns how the entry in a call is read. */
  public ReadOptions readOptions() {
    return readOptions;
  }

  /** Returns how the order in a call is read. */
  public OrderOptions orderOptions() {
    return orderOptions;
  }

  /** Returns the clock by which a call's age is told. */
  public Clock clock() {
    return clock;
  }

  /** Builds {@link WebhookOptions}. */
  public static final class Builder {
    private final List<String> secrets = new ArrayList<>();
    private @Nullable Duration maxAge;
    private @Nullable String publicPath;
    private Set<String> liveEnvironments = Set.of();
    private ReadOptions readOptions = ReadOptions.defaults();
    private OrderOptions orderOptions = OrderOptions.defaults();
    private Clock clock = Clock.systemUTC();

    private Builder() {}

    /** Takes another secret as well, for the time of a rotation. */
    public Builder alsoAccept(String secret) {
      // System.getenv gives null for a variable that is not set.
      Checks.require(secret != null, "the webhook secret is missing");
      secrets.add(Checks.notBlank(secret, "the webhook secret"));
      return this;
    }

    /** Sets the age at which a signed call is refused. Zero takes calls of any age. */
    public Builder maxAge(Duration age) {
      Checks.require(!age.isNegative(), "the greatest age of a call cannot be negative");
      maxAge = age;
      return this;
    }

    /**
     * Sets the path that the CMS calls, for a gateway that rewrites it. Contentful signs the path.
     */
    public Builder publicPath(String path) {
      Checks.require(
          path.startsWith("/") && !path.contains("?"),
          "the public path must start with / and have no query");
      publicPath = path;
      return this;
    }

    /** Names the environments (in Sanity, the datasets) that are live. Any other is a sandbox. */
    public Builder liveEnvironments(Collection<String> names) {
      liveEnvironments = Set.copyOf(names);
      return this;
    }

    /**
     * Sets how the entry in a call is read: its locale, its fields, and the limits on size and
     * depth.
     */
    public Builder readOptions(ReadOptions options) {
      readOptions = requireNonNull(options, "options");
      return this;
    }

    /**
     * Sets the currency and the tax of orders. Their locale and limits are {@link #readOptions}'.
     */
    public Builder orderOptions(OrderOptions options) {
      orderOptions = requireNonNull(options, "options");
      return this;
    }

    /** Sets the clock by which a call's age is told. */
    public Builder clock(Clock clock) {
      this.clock = requireNonNull(clock, "clock");
      return this;
    }

    /** Returns the options. */
    public WebhookOptions build() {
      return new WebhookOptions(this);
    }
  }
}
