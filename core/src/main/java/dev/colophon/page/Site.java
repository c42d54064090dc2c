package dev.colophon.page;

import dev.colophon.consent.ConsentDefaults;
import dev.colophon.event.Dimension;
import dev.colophon.event.EventType;
import dev.colophon.event.TrackingPlan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The checked settings of a {@link Colophon}, and what follows from them. */
record Site(
    List<Gtm> containers,
    List<GoogleTag> googleTags,
    List<String> pixels,
    String queue,
    Layout layout,
    @Nullable ConsentMode consent,
    @Nullable String environment,
    boolean enabled,
    boolean trackPreviews,
    boolean cacheable,
    Map<String, String> scriptAttributes,
    Set<Behavior> behaviors,
    RuntimeOptions options,
    TrackingPlan plan) {
  static final String USUAL_QUEUE = "dataLayer";
  static final String PIXEL_SCRIPT = "https://connect.facebook.net/en_US/fbevents.js";

  ConsentDefaults consentDefaults() {
    return consent == null ? ConsentDefaults.none() : consent.defaults();
  }

  /** Returns the addresses of Google's scripts. One gtag.js serves every Google tag. */
  List<String> googleScripts() {
    return Stream.concat(
            containers.stream().map(container -> container.script(queue)),
            googleTags.stream().limit(1).map(tag -> tag.script(queue)))
        .toList();
  }

  /** Tells whether Google's scripts must wait for something, and so cannot stand in the markup. */
  boolean loadsGoogleByScript() {
    return (consent != null && consent.isBasic())
        || options.optOut
        || options.skipFrames
        || options.skipLocalhost
        || options.loading != RuntimeOptions.Loading.IMMEDIATE;
  }

  /** Returns the definitions that spell events: the catalogue's, and the plan's over them. */
  Map<String, EventType> eventTypes() {
    Map<String, EventType> types = new LinkedHashMap<>();
    Stream.concat(EventType.catalog().stream(), plan.events().stream())
        .forEach(type -> types.put(type.name(), type));
    return types;
  }

  /** Returns GA4's names for the slots and checkout steps of {@code ga()}. */
  Map<String, String> gaNames() {
    Map<String, String> names = new LinkedHashMap<>(options.gaSteps);
    for (Dimension<?> dimension : plan.dimensions()) {
      if (dimension.slot() != null) {
        names.put(dimension.slot(), dimension.param().name());
      }
    }
    return names;
  }

  boolean tracks(Behavior behavior) {
    return behaviors.contains(behavior);
  }

  /** Tells whether a tag takes events as flat parameters, and not from the data layer. */
  boolean needsFlatParams() {
    return !googleTags.isEmpty() || !pixels.isEmpty();
  }
}
