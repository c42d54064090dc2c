package dev.colophon.page;

import static java.util.Objects.requireNonNull;

import dev.colophon.event.EventType;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Options of the browser runtime, each off until it is set. Immutable. */
public final class RuntimeOptions {
  private static final Pattern PATH_RULE = Pattern.compile("(/[^/?#\\s]+)+");
  private static final Pattern TOKEN = Pattern.compile("[A-Za-z0-9_.-]+");
  private static final Pattern QUERY_NAME = Pattern.compile("[^&=*\\s]*\\*?");
  private static final Pattern DOMAIN = Pattern.compile("[a-z0-9]([a-z0-9.-]*[a-z0-9])?");
  private static final RuntimeOptions DEFAULTS = builder().build();

  /** When the tags' scripts are loaded. More may be added. */
  public enum Loading {
    /** With the page. */
    IMMEDIATE,
    /**
     * Once the page has loaded and the browser is idle, or on the first interaction if that is
     * sooner.
     */
    IDLE,
    /** On the first press, key or scroll. A visitor who does none of these may not be counted. */
    INTERACTION
  }

  final @Nullable String fileFolder;
  final @Nullable String trackingVersion;
  final boolean windowId;
  final boolean hitId;
  final Map<String, String> experiment;
  final List<String> linkedDomains;
  final boolean outboundLinks;
  final boolean optOut;
  final boolean skipFrames;
  final boolean skipLocalhost;
  final Loading loading;
  final boolean debug;
  final List<String> pathRules;
  final List<String> ignoredQuery;
  final List<String> downloadExtensions;
  final int maxErrors;
  final Map<String, String> gaSteps;

  private RuntimeOptions(Builder builder) {
    fileFolder = builder.fileFolder;
    trackingVersion = builder.trackingVersion;
    windowId = builder.windowId;
    hitId = builder.hitId;
    experiment = builder.experiment;
    linkedDomains = List.copyOf(builder.linkedDomains);
    outboundLinks = builder.outboundLinks;
    optOut = builder.optOut;
    skipFrames = builder.skipFrames;
    skipLocalhost = builder.skipLocalhost;
    loading = builder.loading;
    debug = builder.debug;
    pathRules = List.copyOf(builder.pathRules);
    ignoredQuery = List.copyOf(builder.ignoredQuery);
    downloadExtensions = List.copyOf(builder.downloadExtensions);
    maxErrors = builder.maxErrors;
    gaSteps = Values.copyOf(builder.gaSteps);
  }

  static RuntimeOptions defaults() {
    return DEFAULTS;
  }

  /** Starts with every option off. */
  public static Builder builder() {
    return new Builder();
  }

  /** Builds {@link RuntimeOptions}. A bad value throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private final List<String> linkedDomains = new ArrayList<>();
    private final List<String> pathRules = new ArrayList<>();
    private final List<String> ignoredQuery = new ArrayList<>();
    private final Set<String> downloadExtensions =
        new LinkedHashSet<>(
            List.of(
                "pdf", "doc", "docx", "xls", "xlsx", "ppt", "pptx", "csv", "txt", "epub", "zip",
                "gz", "dmg", "exe", "mp3", "mp4"));
    private final Map<String, String> gaSteps = new LinkedHashMap<>();
    private Map<String, String> experiment = Map.of();
    private @Nullable String fileFolder;
    private @Nullable String trackingVersion;
    private boolean windowId;
    private boolean hitId;
    private boolean outboundLinks;
    private boolean optOut;
    private boolean skipFrames;
    private boolean skipLocalhost;
    private Loading loading = Loading.IMMEDIATE;
    private boolean debug;
    private int maxErrors = 10;

    private Builder() {}

    /**
     * Moves the behaviours out of the page, into {@linkplain Colophon#runtimeFile() a file} that
     * you serve from this folder, such as {@code /assets/}.
     */
    public Builder file(String folderUrl) {
      fileFolder = Urls.checkedBase(folderUrl);
      return this;
    }

    /**
     * Adds {@code tracking_version} to every event, to tell apart what was sent before and after a
     * change.
     */
    public Builder trackingVersion(String version) {
      trackingVersion = Checks.notBlank(version, "the tracking version");
      return this;
    }

    /** Adds {@code window_id} to every event: a random id that lasts as long as the document. */
    public Builder windowId(boolean on) {
      windowId = on;
      return this;
    }

    /** Adds a random {@code hit_id} to every event. */
    public Builder hitId(boolean on) {
      hitId = on;
      return this;
    }

    /**
     * Reports the variant that a cookie of yours holds: as {@code content_experiment} on each page,
     * and on every event.
     */
    public Builder experiment(String id, String cookieName) {
      Checks.require(experiment.isEmpty(), "only one experiment can be reported");
      experiment =
          Values.copyOf(
              new TreeMap<>(
                  Map.of(
                      "id",
                      Checks.notBlank(id, "the experiment's id"),
                      "cookie",
                      Checks.matching(TOKEN, cookieName, "a cookie's name"))));
      return this;
    }

    /** Adds a domain to which gtag.js carries its ids across links. */
    public Builder linkDomain(String domain) {
      linkedDomains.add(Checks.matching(DOMAIN, domain, "a domain such as example.com"));
      return this;
    }

    /** Reports clicks on links to other hosts as {@code user_interaction}. */
    public Builder outboundLinks(boolean on) {
      outboundLinks = on;
      return this;
    }

    /** Provides {@code colophon.optOut()}, after which that browser loads no tags. */
    public Builder optOut(boolean on) {
      optOut = on;
      return this;
    }

    /** Loads no tags in a page that is framed, as a CMS's preview is. */
    public Builder skipFrames(boolean on) {
      skipFrames = on;
      return this;
    }

    /** Loads no tags on {@code localhost} and the loopback addresses. */
    public Builder skipLocalhost(boolean on) {
      skipLocalhost = on;
      return this;
    }

    /** Sets when the tags' scripts are loaded. Events wait in their queues until then. */
    public Builder loading(Loading loading) {
      this.loading = requireNonNull(loading, "loading");
      return this;
    }

    /**
     * Prints each push and the merged model in the console, and turns on GA4's DebugView for
     * gtag.js.
     */
    public Builder debug(boolean on) {
      debug = on;
      return this;
    }

    /**
     * Adds a rule that reports paths that start like {@code /orders/:id} with that name in the id's
     * place. The first rule that fits is used.
     */
    public Builder pathRule(String rule) {
      pathRules.add(Checks.matching(PATH_RULE, rule, "a rule such as /orders/:id"));
      return this;
    }

    /**
     * Adds a query parameter to leave out of what is reported, and out of what makes a new page. A
     * last {@code *} matches any ending.
     */
    public Builder ignoreQuery(String name) {
      ignoredQuery.add(
          Checks.matching(
              QUERY_NAME,
              Checks.notBlank(name, "the parameter's name"),
              "a name such as token or utm_*"));
      return this;
    }

    /** Adds an extension whose links count as downloads, besides the usual ones. */
    public Builder downloadExtension(String extension) {
      downloadExtensions.add(
          Checks.matching(Pattern.compile("\\w+"), extension, "an extension such as pdf")
              .toLowerCase(Locale.ROOT));
      return this;
    }

    /** Sets how many errors a page may report. The default is 10. */
    public Builder maxErrors(int count) {
      Checks.require(count > 0, "at least one error must be allowed");
      maxErrors = count;
      return this;
    }

    /**
     * Names the event that a later step of {@code ga()}'s checkout becomes, such as {@code
     * add_shipping_info}.
     */
    public Builder gaCheckoutStep(int step, String event) {
      Checks.require(step > 0, "checkout steps count from 1");
      gaSteps.put("step" + step, EventType.of(event).name());
      return this;
    }

    /** Returns the options. */
    public RuntimeOptions build() {
      return new RuntimeOptions(this);
    }
  }
}
