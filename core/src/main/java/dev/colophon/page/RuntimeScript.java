package dev.colophon.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colophon.internal.JsonOutput;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Wraps the chunks that a site needs into its scripts. */
final class RuntimeScript {
  /**
   * The chunks that can come late, and so from a file. The others must be there before the page's
   * own scripts.
   */
  private static final Set<String> MAY_COME_LATE =
      Set.of(
          "markup",
          "blocks",
          "marked-forms",
          "clicks",
          "outbound",
          "downloads",
          "forms",
          "video",
          "engagement",
          "navigation",
          "timing",
          "ga-hits",
          "ga-warnings",
          "ga");

  private static final String GUARD = "}catch(e){console.warn(\"colophon\",e)}";

  private final String inline;
  private final String inert;
  private final @Nullable RuntimeFile file;

  RuntimeScript(Site site) {
    RuntimeConfig settings = new RuntimeConfig(site);
    List<String> chunks = Chunks.withNeeds(settings.chunks());
    String early =
        Chunks.code(chunks.stream().filter(chunk -> !MAY_COME_LATE.contains(chunk)).toList())
            + Chunks.code(List.of("main"));
    String late = Chunks.code(chunks.stream().filter(MAY_COME_LATE::contains).toList());
    String folder = site.options().fileFolder;
    // The chunks share their top-level names through "_". A second copy of either script finds
    // that, and stops.
    file =
        folder == null || late.isEmpty()
            ? null
            : new RuntimeFile(
                folder,
                "(_=>{if(_&&!_.loaded)try{_.loaded=1;" + late + GUARD + "})(window.colophon?._)");
    inline =
        TemplateSafety.script(
            "window.colophon?._||((_,SETTINGS)=>{window.colophon={_};try{"
                + early
                + (file == null ? late : "")
                + GUARD
                + "})({},"
                + JsonOutput.SCRIPT.write(settings.values())
                + ")");
    inert = inert(site, chunks);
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

  @Nullable RuntimeFile file() {
    return file;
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

  private static String inert(Site site, List<String> chunks) {
    StringBuilder script =
        new StringBuilder("Array.isArray(window.%1$s)||(window.%1$s=[]);".formatted(site.queue()));
    if (chunks.contains("gtag") || chunks.contains("consent")) {
      script.append("window.gtag||=function(){window.%s.push(arguments)};".formatted(site.queue()));
    }
    if (chunks.contains("pixel")) {
      script.append("window.fbq||=Object.assign(()=>{},{inert:1});");
    }
    if (chunks.contains("ga")) {
      script.append(
          "window.ga||=Object.assign((...a)=>a.forEach(f=>f?.hitCallback?.()),{inert:1});");
    }
    if (chunks.contains("cookies") || chunks.contains("events")) {
      script.append(
          "window.colophon?._||(window.colophon={track(){},setContent(){},consent(){},optOut(){},isOptedOut:()=>false,vitals(){}});");
    }
    return script.toString();
  }
}
