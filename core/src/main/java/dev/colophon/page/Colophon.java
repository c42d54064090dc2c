package dev.colophon.page;

import static java.util.Objects.requireNonNull;

import dev.colophon.consent.ConsentDefaults;
import dev.colophon.content.Content;
import dev.colophon.event.EventType;
import dev.colophon.event.TrackingPlan;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Text;
import dev.colophon.internal.Values;
import dev.colophon.internal.plan.Outline;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A site's tags. Make one at start-up, where a bad setting fails, and ask it for the snippets of
 * each page. Immutable and thread-safe.
 *
 * <p>With no GTM container, Google tag or Pixel, the snippets only fill the data layer.
 */
public final class Colophon {
  private static final Pattern QUEUE = Pattern.compile("[A-Za-z_$][A-Za-z0-9_$]*");
  private static final Pattern PIXEL = Pattern.compile("[0-9]{5,20}");
  private static final Pattern ATTRIBUTE = Pattern.compile("[a-z][a-z0-9-]*");
  private static final Set<String> OWN_ATTRIBUTES =
      Set.of("async", "data-colophon", "defer", "integrity", "nonce", "src");
  private static final Set<String> TAKEN_GLOBALS =
      Set.of("colophon", "document", "fbq", "ga", "gtag", "location", "name", "top", "window");

  static {
    Outline.provideWith(colophon -> new Outliner(((Colophon) colophon).site).outline());
  }

  private final Site site;
  private final Renderer renderer;
  private final boolean cacheable;
  private final PlanWatch planWatch;

  private Colophon(Site site) {
    this.site = site;
    renderer = new Renderer(site);
    cacheable = site.cacheable();
    planWatch = new PlanWatch(site.plan());
  }

  /** Starts with no tags and the {@linkplain Layout#nested() nested} layout. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts a page that shows an entry. Null means a page without one. */
  public Page page(@Nullable Content content) {
    return new Page(renderer, planWatch, content);
  }

  /** Starts a page that shows no entry, such as a search. */
  public Page page() {
    return page(null);
  }

  /**
   * Returns what a Content-Security-Policy must allow for these tags. It is the same for every
   * page.
   */
  public Policy policy() {
    return renderer.policy();
  }

  /** Tells whether the snippets are {@linkplain Builder#cacheable the same for every visitor}. */
  public boolean isCacheable() {
    return cacheable;
  }

  /**
   * Returns the file that you must serve, if {@link RuntimeOptions.Builder#file} is set and a
   * behaviour can come from it.
   */
  public @Nullable RuntimeFile runtimeFile() {
    return renderer.runtimeFile();
  }

  /**
   * Returns how many pages went without tags because rendering failed. Each such fault is also
   * logged.
   */
  public long failedRenders() {
    return renderer.failures();
  }

  /** Returns what the pages assume of a visitor who has not chosen. Give a tracker the same. */
  public ConsentDefaults consentDefaults() {
    return site.consentDefaults();
  }

  /** Returns the tracking plan. If it names any event, it also has those of the behaviours. */
  public TrackingPlan plan() {
    return site.plan();
  }

  /** Returns how many events of pages broke the tracking plan. They were logged, and pushed. */
  public long offPlanEvents() {
    return planWatch.count();
  }

  /**
   * Builds a {@link Colophon}. A bad value throws {@link IllegalArgumentException}, with the
   * reason.
   */
  public static final class Builder {
    private final Map<String, Gtm> containers = new LinkedHashMap<>();
    private final Map<String, GoogleTag> googleTags = new LinkedHashMap<>();
    private final Set<String> pixels = new LinkedHashSet<>();
    private final Map<String, String> scriptAttributes = new LinkedHashMap<>();
    private final Set<Behavior> behaviors = EnumSet.noneOf(Behavior.class);
    private TrackingPlan plan = TrackingPlan.empty();
    private RuntimeOptions options = RuntimeOptions.defaults();
    private String queue = Site.USUAL_QUEUE;
    private Layout layout = Layout.nested();
    private @Nullable ConsentMode consent;
    private @Nullable String environment;
    private boolean enabled = true;
    private boolean trackPreviews;
    private boolean cacheable;

    private Builder() {}

    /** Adds a Google Tag Manager container, such as {@code GTM-ABC123}. */
    public Builder gtm(String containerId) {
      return gtm(Gtm.of(containerId));
    }

    /** Adds a container with an environment, or from another address. */
    public Builder gtm(Gtm container) {
      containers.put(container.id(), container);
      return this;
    }

    /** Adds a Google tag that gtag.js serves, such as {@code G-ABC123XYZ9}. */
    public Builder gtag(String tagId) {
      return gtag(GoogleTag.of(tagId));
    }

    /** Adds a Google tag that has a server container, or comes from another address. */
    public Builder gtag(GoogleTag tag) {
      googleTags.put(tag.id(), tag);
      return this;
    }

    /** Adds a Meta Pixel. */
    public Builder pixel(String pixelId) {
      pixels.add(Checks.matching(PIXEL, pixelId, "a Pixel id, which is all digits"));
      return this;
    }

    /** Turns on behaviours of the browser runtime. */
    public Builder track(Behavior... behaviors) {
      this.behaviors.addAll(List.of(behaviors));
      return this;
    }

    /** Sets the options of the browser runtime. */
    public Builder runtime(RuntimeOptions options) {
      this.options = requireNonNull(options, "options");
      return this;
    }

    /**
     * Sets the tracking plan. Pages' events are checked against it, the browser puts its events in
     * their groups, and {@code ga()} fills its dimensions.
     */
    public Builder plan(TrackingPlan plan) {
      this.plan = requireNonNull(plan, "plan");
      return this;
    }

    /** Renames the data layer. The default is {@code dataLayer}. */
    public Builder queue(String name) {
      Checks.require(
          !TAKEN_GLOBALS.contains(name),
          "the queue cannot be called " + name + ": the page needs that name");
      queue =
          Checks.matching(
              QUEUE, name, "a name that JavaScript takes for the queue, such as dataLayer");
      return this;
    }

    /** Sets what is pushed, and under which keys. */
    public Builder layout(Layout layout) {
      this.layout = requireNonNull(layout, "layout");
      return this;
    }

    /**
     * Turns on Consent Mode. Without it all is allowed, bar what Global Privacy Control or a page
     * denies.
     */
    public Builder consentMode(ConsentMode mode) {
      consent = requireNonNull(mode, "mode");
      return this;
    }

    /** Sets what every page reports as its environment, such as {@code staging}. */
    public Builder environment(String environment) {
      this.environment = Text.orNull(environment);
      return this;
    }

    /** Switches all tags on or off. The default is on. */
    public Builder enabled(boolean enabled) {
      this.enabled = enabled;
      return this;
    }

    /**
     * Tags previews and content that is not published too, flagged as previews. By default they
     * load no tags.
     */
    public Builder trackPreviews(boolean track) {
      trackPreviews = track;
      return this;
    }

    /**
     * Keeps out of the snippets whatever belongs to one request, so that a cache can share pages:
     * the nonce, the user, the visitor's consent, and the id of an event that has neither a visitor
     * nor an id of your own.
     */
    public Builder cacheable(boolean cacheable) {
      this.cacheable = cacheable;
      return this;
    }

    /** Adds an attribute to every script that runs, as some consent managers ask. */
    public Builder scriptAttribute(String name, String value) {
      Checks.matching(ATTRIBUTE, name, "an attribute's name in lower case");
      Checks.require(
          !OWN_ATTRIBUTES.contains(name) && !name.startsWith("on"),
          "the script attribute " + name + " cannot be set");
      scriptAttributes.put(name, value);
      return this;
    }

    /** Returns the site's tags. */
    public Colophon build() {
      Checks.require(
          options.linkedDomains.isEmpty() || !googleTags.isEmpty(),
          "linked domains need a Google tag; with GTM, set them in GA4's admin pages");
      for (Push push : layout.activePushes()) {
        Checks.require(
            plan.events().stream()
                .map(EventType::name)
                .noneMatch(
                    name -> name.equals(push.event()) || name.equals(push.navigationEvent())),
            "the layout "
                + layout
                + " pushes "
                + push.event()
                + " itself, so leave it out of the plan");
      }
      boolean withAge = behaviors.contains(Behavior.ENGAGEMENT) && layout.extras().contains("age");
      return new Colophon(
          new Site(
              List.copyOf(containers.values()),
              List.copyOf(googleTags.values()),
              List.copyOf(pixels),
              queue,
              withAge ? layout.including("age") : layout,
              consent,
              environment,
              enabled,
              trackPreviews,
              cacheable,
              Values.copyOf(scriptAttributes),
              Collections.unmodifiableSet(new TreeSet<>(behaviors)),
              options,
              plan.events().isEmpty() ? plan : BehaviorEvents.addTo(plan, behaviors, options)));
    }
  }
}
