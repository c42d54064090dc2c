package dev.colophon.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colophon.page.Behavior;
import dev.colophon.page.Colophon;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.jsoup.Jsoup;

/**
 * The gzipped size of the inline script, with its settings, for a site with GTM and the nested
 * layout.
 */
final class RuntimeSizes {
  private RuntimeSizes() {}

  static List<String> lines() {
    int base = size();
    return List.of(
        line("the script that every page needs", base, 1024),
        line(
            "what blocks, clicks and navigation add",
            size(Behavior.BLOCKS, Behavior.CLICKS, Behavior.NAVIGATION) - base,
            2385),
        line(
            "with every behaviour but api",
            size(EnumSet.complementOf(EnumSet.of(Behavior.API)).toArray(Behavior[]::new)),
            7 * 1024),
        line("with api too", size(Behavior.values()), 7 * 1024));
  }

  private static String line(String name, int bytes, int target) {
    return String.format(
        Locale.ROOT,
        "size: %s%n  %,d bytes gzipped (target: at most %,d) %s",
        name,
        bytes,
        target,
        bytes <= target ? "met" : "MISSED");
  }

  private static int size(Behavior... behaviors) {
    String head =
        Colophon.builder().gtm("GTM-ABC123").track(behaviors).build().page().render().head();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(bytes)) {
      gzip.write(
          Jsoup.parse(head).select("script:not([type],[src])").get(0).data().getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.size();
  }
}
