package dev.colophon.page;

import dev.colophon.internal.TextBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes a page's snippets. All that differs between pages is in one JSON block, which does not
 * run; the script that reads it is the same on every page. So no text from a CMS is ever code, and
 * one hash allows the site.
 */
final class Renderer {
  private static final Logger LOG = LoggerFactory.getLogger(Colophon.class);

  private static final int USUAL_DATA_LENGTH = 2048;
  private static final ThreadLocal<char[]> ROOM = new ThreadLocal<>();
  private static final String DATA_START = " type=\"application/json\" data-colophon=\"page\">";
  private static final String UNTRACKED = "{\"pushes\":[],\"off\":true}";

  private final Site site;
  private final PageData pageData;
  private final Policy policy;
  private final String inertScript;
  private final String noscript;

  private final boolean navigates;

  /**
   * Whether the script must run before the page's own, to hear their errors or take their calls.
   */
  private final boolean comesFirst;

  private final @Nullable RuntimeFile runtimeFile;
  private final AtomicLong failures = new AtomicLong();

  /** Each script element, from where its nonce would end. */
  private final List<String> scripts = new ArrayList<>();

  Renderer(Site site) {
    this.site = site;
    pageData = new PageData(site);
    RuntimeScript runtime = new RuntimeScript(site);
    policy = new Policy(site, runtime);
    String attributes = Html.attributes(site.scriptAttributes());
    inertScript = ">" + runtime.inert() + "</script>\n";
    scripts.add(attributes + ">" + runtime.inline() + "</script>\n");
    runtimeFile = runtime.file();
    if (runtimeFile != null) {
      scripts.add(
          attributes
              + " async"
              + Html.attribute("src", runtimeFile.url())
              + Html.attribute("integrity", runtimeFile.integrity())
              + " crossorigin=\"anonymous\"></script>\n");
    }
    if (!site.loadsGoogleByScript()) {
      site.googleScripts()
          .forEach(
              url ->
                  scripts.add(attributes + " async" + Html.attribute("src", url) + "></script>\n"));
    }
    noscript = noscript(site);

    navigates = site.tracks(Behavior.NAVIGATION);
    comesFirst = site.tracks(Behavior.ERRORS) || site.tracks(Behavior.GA);
  }

  Policy policy() {
    return policy;
  }

  @Nullable RuntimeFile runtimeFile() {
    return runtimeFile;
  }

  long failures() {
    return failures.get();
  }

  Snippets render(Page page) {
    String open =
        page.nonce == null || site.cacheable()
            ? "<script"
            : "<script" + Html.attribute("nonce", page.nonce);
    try {
      Facts facts = Facts.of(page, site);
      if (site.enabled() && (site.trackPreviews() || !facts.preview())) {
        return tagged(page, facts, open);
      }
    } catch (RuntimeException fault) {
      // The first fault and then ever fewer, so that a broken page cannot flood the log.
      long count = failures.incrementAndGet();
      if (Long.bitCount(count) == 1) {
        LOG.error("A page went without tags ({} so far)", count, fault);
      }
    }
    return new Snippets(
        open + inertScript, navigates ? bodyCopy(open, UNTRACKED) : "", false, comesFirst);
  }

  private Snippets tagged(Page page, Facts facts, String open) {
    TextBuffer element = new TextBuffer(room()).append(DATA_START);
    pageData.write(page, facts, element);
    String copy = navigates ? bodyCopy(open, element.from(DATA_START.length())) : "";
    // Joining copies the scripts, which are most of the head, only once.
    String[] elements = new String[scripts.size() + 2];
    elements[0] = "";
    elements[1] = element.append("</script>\n").toString();
    for (int i = 0; i < scripts.size(); i++) {
      elements[i + 2] = scripts.get(i);
    }
    String frames = pageData.needsNoConsent(page) ? noscript : "";
    return new Snippets(String.join(open, elements), frames.concat(copy), true, comesFirst);
  }

  /**
   * Each thread keeps its array. No class of ours is in there, so an application can be unloaded.
   */
  private static char[] room() {
    char[] room = ROOM.get();
    if (room == null) {
      room = new char[USUAL_DATA_LENGTH];
      ROOM.set(room);
    }
    return room;
  }

  /**
   * Libraries that swap the body drop the new head, or pile it on the old one, so they need the
   * data in the body.
   */
  private static String bodyCopy(String open, String data) {
    return open + " type=\"application/json\" data-colophon=\"body\">" + data + "</script>\n";
  }

  /**
   * Without JavaScript no consent command runs, so this is only for visitors who need not be asked.
   */
  private static String noscript(Site site) {
    StringBuilder inside = new StringBuilder();
    for (Gtm container : site.containers()) {
      inside
          .append("<iframe")
          .append(Html.attribute("src", container.frame()))
          .append(" height=\"0\" width=\"0\" hidden title=\"Google Tag Manager\"></iframe>");
    }
    for (String pixel : site.pixels()) {
      inside
          .append("<img")
          .append(
              Html.attribute(
                  "src", "https://www.facebook.com/tr?id=" + pixel + "&ev=PageView&noscript=1"))
          .append(" height=\"1\" width=\"1\" alt=\"\" hidden>");
    }
    // A consent manager that holds back our scripts cannot hold back a frame.
    return inside.isEmpty() || site.scriptAttributes().containsKey("type")
        ? ""
        : "<noscript>" + inside + "</noscript>\n";
  }
}
