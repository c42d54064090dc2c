package dev.colophon.page;

import dev.colophon.consent.Consent;
import dev.colophon.consent.ConsentKey;
import dev.colophon.internal.JsonOutput;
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

  private static final String UNTRACKED = "{\"pushes\":[],\"off\":true}";

  private final Site site;
  private final PageData pageData;
  private final Policy policy;
  private final String inertScript;
  private final String noscript;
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
    return new Snippets(open + inertScript, bodyCopy(open, UNTRACKED), false, comesFirst());
  }

  private Snippets tagged(Page page, Facts facts, String open) {
    String data = JsonOutput.SCRIPT.write(pageData.of(page, facts));
    String head =
        open
            + " type=\"application/json\" data-colophon=\"page\">"
            + data
            + "</script>\n"
            + open
            + String.join(open, scripts);
    String frames = noscript.isEmpty() || !allowsAll(pageData.decide(page)) ? "" : noscript;
    return new Snippets(head, frames.concat(bodyCopy(open, data)), true, comesFirst());
  }

  /**
   * Libraries that swap the body drop the new head, or pile it on the old one, so they need the
   * data in the body.
   */
  private String bodyCopy(String open, String data) {
    return site.tracks(Behavior.NAVIGATION)
        ? open + " type=\"application/json\" data-colophon=\"body\">" + data + "</script>\n"
        : "";
  }

  /**
   * Tells whether the script must run before the page's own, to hear their errors or take their
   * calls.
   */
  private boolean comesFirst() {
    return site.tracks(Behavior.ERRORS) || site.tracks(Behavior.GA);
  }

  /**
   * Without JavaScript no consent command runs, so the frame and image are only for those who need
   * not be asked.
   */
  private static boolean allowsAll(Consent consent) {
    return consent.allows(ConsentKey.ANALYTICS_STORAGE)
        && consent.allows(ConsentKey.AD_STORAGE)
        && consent.allows(ConsentKey.AD_USER_DATA);
  }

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
