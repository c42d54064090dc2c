package dev.colophon.page;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.consent.Consent;
import dev.colophon.consent.ConsentDefaults;
import dev.colophon.event.EventType;
import dev.colophon.internal.Names;
import dev.colophon.internal.Values;
import dev.colophon.internal.event.MetaNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Works out which chunks a site needs, and what they read as {@code config}; {@code externs.js}
 * gives that shape.
 */
final class RuntimeConfig {
  private final Site site;
  private final RuntimeOptions options;
  private final BrowserLayout table;
  private final Set<String> chunks = new HashSet<>(Set.of("core"));
  private final Values.Sparse values = Values.sparse();

  RuntimeConfig(Site site) {
    this.site = site;
    options = site.options();
    table = new BrowserLayout(site.layout());
    values
        .put("queue", site.queue())
        .map()
        .put("fill", table.browserKeys(site.tracks(Behavior.NAVIGATION)));
    addIf(table.usesAge(), "age");
    addLoaders();
    site.behaviors().forEach(this::addBehavior);
    addOptions();
    List<String> all = Chunks.withNeeds(chunks);
    if (all.contains("cookies")) {
      values.put("consent", consent());
    }
    if (all.contains("events")) {
      addEventSpelling();
    }
  }

  Set<String> chunks() {
    return chunks;
  }

  Map<String, Object> values() {
    return values.map();
  }

  private void addLoaders() {
    addIf(site.consent() != null, "consent");
    addIf(!site.containers().isEmpty(), "gtm");
    if (addIf(!site.googleTags().isEmpty(), "gtag")) {
      Map<String, Object> tags = new LinkedHashMap<>();
      site.googleTags()
          .forEach(
              tag ->
                  tags.put(
                      tag.id(),
                      Values.sparse()
                          .put("server_container_url", tag.serverContainerUrl())
                          .put("debug_mode", ifTrue(options.debug))
                          .map()));
      values.put("googleTags", tags).put("linker", options.linkedDomains);
    }
    if (addIf(site.loadsGoogleByScript() && !site.googleScripts().isEmpty(), "google-loader")) {
      values.put("scripts", site.googleScripts());
    }
    if (addIf(!site.pixels().isEmpty(), "pixel")) {
      values.put(
          "pixel",
          Values.sparse()
              .put("ids", site.pixels())
              .put("script", Site.PIXEL_SCRIPT)
              .put("names", MetaNames.STANDARD)
              .map());
    }
    if (chunks.contains("google-loader") || chunks.contains("pixel")) {
      // By then a consent manager has let the runtime run, and a type would hold the script back
      // for good.
      Map<String, String> attributes = new LinkedHashMap<>(site.scriptAttributes());
      attributes.remove("type");
      values.put("attributes", attributes);
    }
  }

  private void addBehavior(Behavior behavior) {
    chunks.addAll(
        behavior == Behavior.API ? List.of("content", "consent") : List.of(behavior.toString()));
    switch (behavior) {
      case DOWNLOADS -> values.put("downloads", String.join(" ", options.downloadExtensions));
      case ERRORS -> values.put("maxErrors", options.maxErrors);
      case GA -> values.map().put("ga", site.gaNames());
      case NAVIGATION -> values.put("bare", barePage()).map().put("navigation", table.navigation());
      case API -> addContentTables();
      default -> {}
    }
  }

  private void addContentTables() {
    values.put("bare", barePage()).put("trackPreviews", ifTrue(site.trackPreviews()));
    values.map().put("layout", table.contentKeys());
    values.map().put("contentPushes", table.contentPushes());
    if (site.needsFlatParams()) {
      values.put(
          "params",
          Values.sparse()
              .put("content_id", "id")
              .put("content_type", "type")
              .put("content_title", "title")
              .put("content_category", "category")
              .put("content_author", "author.name")
              .put("content_locale", "locale")
              .put("content_tags", "tags|joined")
              .put("content_published", "publishDate")
              .put("content_updated", "updateDate")
              .put("content_product_sku", "product.sku")
              .put("content_product_price", "product.price")
              .put("content_product_currency", "product.currency")
              .map());
    }
  }

  private void addOptions() {
    addIf(options.outboundLinks, "outbound");
    addIf(options.optOut, "opt-out");
    addIf(options.debug && site.tracks(Behavior.GA), "ga-warnings");
    add(
        "stamps",
        Values.sparse()
            .put("version", options.trackingVersion)
            .put("windowId", ifTrue(options.windowId))
            .put("hitId", ifTrue(options.hitId))
            .map());
    add("experiment", options.experiment);
    add(
        "skip",
        Values.sparse()
            .put("frames", ifTrue(options.skipFrames))
            .put("localhost", ifTrue(options.skipLocalhost))
            .map());
    add(
        "paths",
        Values.sparse()
            .put("rules", options.pathRules)
            .put("ignoreQuery", options.ignoredQuery)
            .map());
    add(
        "late",
        options.loading == RuntimeOptions.Loading.IMMEDIATE ? null : Names.of(options.loading));
    addIf(options.debug, "debug");
  }

  /**
   * Returns the data of a page about which the server has said nothing. The user is still the same
   * there.
   */
  private Map<String, Object> barePage() {
    List<Map<String, @Nullable Object>> pushes =
        new ArrayList<>(new LayoutTable(site.layout()).pushes(Facts.bare(site)));
    Map<String, @Nullable Object> reset = new LinkedHashMap<>(pushes.get(0));
    reset.keySet().removeAll(table.userKeys());
    pushes.set(0, reset);
    return Map.of("pushes", pushes);
  }

  private void addEventSpelling() {
    Map<String, String> byGroup = new TreeMap<>();
    for (EventType type : site.eventTypes().values()) {
      if (type.group() != null) {
        byGroup.merge(type.group(), type.name(), (names, name) -> names + " " + name);
      }
    }
    Map<String, List<String>> renames = new LinkedHashMap<>();
    site.layout()
        .renames()
        .forEach((event, rename) -> renames.put(event, List.of(rename.event(), rename.group())));
    values
        .put("flat", ifTrue(site.layout().hasFlatEvents()))
        .put("groups", byGroup)
        .put("renames", renames);
    add("keys", site.layout().eventKeys());
  }

  private Map<String, Object> consent() {
    ConsentMode mode =
        requireNonNullElse(site.consent(), ConsentMode.advanced(ConsentDefaults.none()).build());
    return Values.sparse()
        .put("commands", mode.commands())
        .put("assumed", mode.defaults().decide(Consent.unstated(), null, false).toMap())
        .put("basic", ifTrue(mode.isBasic()))
        .put("cookie", mode.cookieAttributes())
        .map();
  }

  /** Adds a chunk with its setting, which has the same name, if there is one. */
  private void add(String chunk, @Nullable Object setting) {
    if (addIf(Values.isKnown(setting), chunk)) {
      values.put(chunk, setting);
    }
  }

  private boolean addIf(boolean needed, String chunk) {
    if (needed) {
      chunks.add(chunk);
    }
    return needed;
  }

  private static @Nullable Boolean ifTrue(boolean flag) {
    return flag ? true : null;
  }
}
