package dev.colophon.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.consent.Consent;
import dev.colophon.consent.ConsentDefaults;
import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.Values;
import dev.colophon.internal.event.MetaNames;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Puts together the script of one site: only the chunks that its settings need, and those settings.
 */
final class RuntimeScript {
  private final String inline;
  private final String inert;

  RuntimeScript(Site site) {
    Set<String> chunks = new HashSet<>(Set.of("core"));
    LayoutTable table = new LayoutTable(site.layout());
    Values.Sparse settings = Values.sparse().put("queue", site.queue());
    settings.map().put("fill", table.browserKeys());
    if (table.usesAge()) {
      chunks.add("age");
    }
    addLoaders(site, chunks, settings);
    List<String> ordered = Chunks.withNeeds(chunks);
    if (ordered.contains("cookies")) {
      settings.put("consent", consent(site));
    }
    // The chunks share their top-level names through "_". A second copy of the script finds that,
    // and stops.
    inline =
        "window.colophon?._||((_,SETTINGS)=>{window.colophon={_};try{"
            + Chunks.code(ordered)
            + Chunks.code(List.of("main"))
            + "}catch(e){console.warn(\"colophon\",e)}})({},"
            + JsonOutput.SCRIPT.write(settings.map())
            + ")";
    inert = inert(site, ordered);
  }

  /** Returns the script of a page with tags. */
  String inline() {
    return inline;
  }

  /**
   * Returns the script of a page without tags. It only keeps the site's own calls from throwing.
   */
  String inert() {
    return inert;
  }

  /** Returns a script's hash as a policy or an integrity attribute spells it. */
  static String hash(String script) {
    try {
      return "sha256-"
          + Base64.getEncoder()
              .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  private static void addLoaders(Site site, Set<String> chunks, Values.Sparse settings) {
    if (site.consent() != null) {
      chunks.add("consent");
    }
    if (!site.containers().isEmpty()) {
      chunks.add("gtm");
    }
    if (!site.googleTags().isEmpty()) {
      chunks.add("gtag");
      Map<String, Object> tags = new LinkedHashMap<>();
      site.googleTags()
          .forEach(
              tag ->
                  tags.put(
                      tag.id(),
                      Values.sparse().put("server_container_url", tag.serverContainerUrl()).map()));
      settings.put("googleTags", tags);
    }
    if (site.loadsGoogleByScript() && !site.googleScripts().isEmpty()) {
      chunks.add("google-loader");
      settings.put("scripts", site.googleScripts());
    }
    if (!site.pixels().isEmpty()) {
      chunks.add("pixel");
      settings.put(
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
      settings.put("attributes", attributes);
    }
  }

  private static Map<String, Object> consent(Site site) {
    ConsentMode mode =
        requireNonNullElse(site.consent(), ConsentMode.advanced(ConsentDefaults.none()).build());
    return Values.sparse()
        .put("commands", mode.commands())
        .put("assumed", mode.defaults().decide(Consent.unstated(), null, false).toMap())
        .put("basic", mode.isBasic() ? true : null)
        .put("cookie", mode.cookieAttributes())
        .map();
  }

  private static String inert(Site site, List<String> chunks) {
    StringBuilder script =
        new StringBuilder("Array.isArray(window.%1$s)||(window.%1$s=[]);".formatted(site.queue()));
    if (chunks.contains("gtag") || chunks.contains("consent")) {
      script.append("window.gtag||=function(){window.%s.push(arguments)};".formatted(site.queue()));
    }
    if (chunks.contains("pixel")) {
      script.append("window.fbq||=Object.assign(()=>{},{inert:1});");
    }
    if (chunks.contains("consent")) {
      script.append("window.colophon?._||(window.colophon={consent(){}});");
    }
    return script.toString();
  }
}
