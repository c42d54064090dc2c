package dev.colophon.client;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.content.ReadOptions;
import dev.colophon.http.HttpTransport;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Values;
import java.net.URI;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link ContentClient} reaches its CMS. Immutable. A client refuses an option that its CMS
 * has no use for.
 */
public final class ClientOptions {
  private static final Pattern TOKEN = Pattern.compile("[!-~]+");
  private static final Pattern ENVIRONMENT = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9._-]*");

  private final @Nullable Supplier<String> token;
  private final @Nullable String previewToken;
  private final @Nullable URI endpoint;
  private final @Nullable String environment;
  private final @Nullable String selection;
  private final Map<String, String> selections;
  private final Map<String, String> plurals;
  private final Duration timeout;
  private final Duration maxWait;
  private final int attempts;
  private final HttpTransport transport;
  private final ReadOptions readOptions;

  private ClientOptions(Builder builder) {
    token = builder.token;
    previewToken = builder.previewToken;
    endpoint = builder.endpoint;
    environment = builder.environment;
    selection = builder.selection;
    selections = Values.copyOf(builder.selections);
    plurals = Values.copyOf(builder.plurals);
    timeout = builder.timeout;
    maxWait = builder.maxWait;
    attempts = builder.attempts;
    transport = builder.transport;
    readOptions = builder.readOptions;
  }

  /** Returns the options for an API that is open to all. */
  public static ClientOptions defaults() {
    return builder().build();
  }

  /** Returns the defaults with an API token. */
  public static ClientOptions ofToken(String token) {
    return builder().token(token).build();
  }

  /** Starts from the defaults, which have no token. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from these options. */
  public Builder toBuilder() {
    Builder copy =
        builder()
            .timeout(timeout)
            .maxWait(maxWait)
            .attempts(attempts)
            .transport(transport)
            .readOptions(readOptions);
    copy.token = token;
    copy.previewToken = previewToken;
    copy.endpoint = endpoint;
    copy.environment = environment;
    copy.selection = selection;
    copy.selections.putAll(selections);
    copy.plurals.putAll(plurals);
    return copy;
  }

  /** Tells whether a token is set, without asking its supplier. */
  public boolean hasToken() {
    return token != null;
  }

  /** Returns the token of this moment, if one was set. Ask again for each request. */
  public @Nullable String token() {
    return token == null ? null : Builder.checkedToken(token.get());
  }

  /** Returns the token for drafts, if another one was set for them. */
  public @Nullable String previewToken() {
    return previewToken;
  }

  /** Returns the URL in place of the usual one, if one was set. */
  public @Nullable URI endpoint() {
    return endpoint;
  }

  /** Returns the CMS's environment, if one was set. */
  public @Nullable String environment() {
    return environment;
  }

  /** Returns the fields to ask for of types that have none of their own, if they were set. */
  public @Nullable String selection() {
    return selection;
  }

  /** Returns the fields to ask for, by type. */
  public Map<String, String> selections() {
    return selections;
  }

  /** Returns the irregular plurals, by type. */
  public Map<String, String> plurals() {
    return plurals;
  }

  /** Returns how long to wait for each reply. */
  public Duration timeout() {
    return timeout;
  }

  /** Returns how long the pauses between the attempts of one request may last together. */
  public Duration maxWait() {
    return maxWait;
  }

  /** Returns how often a request is made at most. */
  public int attempts() {
    return attempts;
  }

  /** Returns what makes the calls. */
  public HttpTransport transport() {
    return transport;
  }

  /** Returns the locale, preview, mappings and limits. */
  public ReadOptions readOptions() {
    return readOptions;
  }

  /** Builds {@link ClientOptions}. A bad value throws {@link IllegalArgumentException} at once. */
  public static final class Builder {
    private final Map<String, String> selections = new LinkedHashMap<>();
    private final Map<String, String> plurals = new LinkedHashMap<>();
    private @Nullable Supplier<String> token;
    private @Nullable String previewToken;
    private @Nullable URI endpoint;
    private @Nullable String environment;
    private @Nullable String selection;
    private Duration timeout = Duration.ofSeconds(10);
    private Duration maxWait = Duration.ofSeconds(5);
    private int attempts = 3;
    private HttpTransport transport = HttpTransport.standard();
    private ReadOptions readOptions = ReadOptions.defaults();

    private Builder() {}

    /** Sets the API token. */
    public Builder token(String token) {
      String checked = checkedToken(token);
      return token(() -> checked);
    }

    /**
     * Sets where a token that expires comes from. It is asked before each request, from any thread.
     */
    public Builder token(Supplier<String> supplier) {
      token = requireNonNull(supplier, "supplier");
      return this;
    }

    /** Sets the token for drafts, where it is another one. */
    public Builder previewToken(String token) {
      previewToken = checkedToken(token);
      return this;
    }

    /**
     * Sets the URL in place of the usual one, or of the one that a client is made with: another
     * region, a proxy, or a stand-in.
     */
    public Builder endpoint(String url) {
      endpoint = Checks.endpoint(url);
      Checks.require(
          endpoint.getRawQuery() == null && endpoint.getRawFragment() == null,
          "the endpoint must have no ? or # part");
      return this;
    }

    /** Sets the CMS's environment. The default is its main one. */
    public Builder environment(String name) {
      environment = Checks.matching(ENVIRONMENT, name, "the name of an environment");
      return this;
    }

    /**
     * Sets the fields to ask for, in the CMS's own language, for types that have none of their own.
     */
    public Builder select(String fields) {
      selection = Checks.notBlank(fields, "the selection");
      return this;
    }

    /** Sets the fields of one type, such as {@code select("Post", "title author { name }")}. */
    public Builder select(String type, String fields) {
      selections.put(Checks.notBlank(type, "the type"), Checks.notBlank(fields, "the selection"));
      return this;
    }

    /** Sets an irregular plural, from which a GraphQL API names its lists: Person, People. */
    public Builder plural(String type, String plural) {
      plurals.put(type, Checks.notBlank(plural, "the plural"));
      return this;
    }

    /** Sets how long to wait for each reply. The default is 10 seconds. */
    public Builder timeout(Duration timeout) {
      Checks.require(timeout.toMillis() > 0, "the time-out must be more than zero");
      this.timeout = timeout;
      return this;
    }

    /**
     * Sets how long the pauses between the attempts of one request may last together. If the CMS
     * asks for longer, the request fails at once. The default is 5 seconds.
     */
    public Builder maxWait(Duration wait) {
      Checks.require(!wait.isNegative(), "the longest wait must not be negative");
      maxWait = wait;
      return this;
    }

    /** Sets how often a request is made at most. The default is 3. */
    public Builder attempts(int attempts) {
      Checks.require(attempts > 0, "there must be at least 1 attempt");
      this.attempts = attempts;
      return this;
    }

    /** Sets what makes the calls, for a proxy or a test. */
    public Builder transport(HttpTransport transport) {
      this.transport = requireNonNull(transport, "transport");
      return this;
    }

    /** Sets the usual locale and preview, the mappings, and the limit on a reply's size. */
    public Builder readOptions(ReadOptions options) {
      readOptions = requireNonNull(options, "options");
      return this;
    }

    /** Returns the options. */
    public ClientOptions build() {
      return new ClientOptions(this);
    }

    /** An HTTP client would refuse such a header too, but quote it. */
    private static String checkedToken(@Nullable String token) {
      String stripped = Checks.notBlank(requireNonNullElse(token, ""), "the token").strip();
      Checks.require(
          TOKEN.matcher(stripped).matches(), "the token must be ASCII, with no space in it");
      return stripped;
    }
  }
}
