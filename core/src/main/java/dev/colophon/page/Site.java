package dev.colophon.page;

import dev.colophon.consent.ConsentDefaults;
import dev.colophon.event.EventType;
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
    Map<String, EventType> eventTypes) {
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

  boolean tracks(Behavior behavior) {
    return behaviors.contains(behavior);
  }

  /** Tells whether a tag takes events as flat parameters, and not from the data layer. */
  boolean needsFlatParams() {
    return !googleTags.isEmpty() || !pixels.isEmpty();
  }
}
