package dev.colophon.audit;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.InputException;
import dev.colophon.http.HttpReply;
import dev.colophon.internal.Text;
import dev.colophon.internal.plan.Outline;
import dev.colophon.page.Colophon;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;

/**
 * Checks the tags in any site's HTML. It runs no script and loads nothing that a page refers to; it
 * reads literal arguments, and says what it could not read. Immutable and thread-safe.
 */
public final class Audit {
  private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?([a-z0-9][\\w.:-]*)");

  private final @Nullable PlanCheck plan;

  private Audit(@Nullable PlanCheck plan) {
    this.plan = plan;
  }

  /** Returns an audit that knows no tracking plan. */
  public static Audit standard() {
    return new Audit(null);
  }

  /** Returns an audit that also holds events to a site's tracking plan, if that names any. */
  public static Audit of(Colophon site) {
    return new Audit(new PlanCheck(Outline.of(site)));
  }

  /** Returns the findings for a page, in the order of their lines. */
  public List<Finding> check(String html) {
    return check(PageReader.of(html), "", null);
  }

  /** Like {@link #check(String)}, for a page in the charset that it declares, or else in UTF-8. */
  public List<Finding> check(byte[] html) {
    return check(read(html, null), "", null);
  }

  /**
   * Checks a page that you fetched, in the reply's charset and under its Content-Security-Policy.
   *
   * @throws InputException if the reply's status is not 200
   */
  public List<Finding> check(URI url, HttpReply reply) {
    if (reply.status() != 200) {
      String location = reply.header("Location");
      throw new InputException(
          "the server answers "
              + reply.status()
              + (location == null
                  ? ""
                  : "; audit " + Text.quote(location) + " if you mean that page"));
    }
    Matcher charset = CHARSET.matcher(requireNonNullElse(reply.header("Content-Type"), ""));
    PageReader page =
        read(
            reply.body(),
            charset.find() && Charset.isSupported(charset.group(1)) ? charset.group(1) : null);
    return check(page, requireNonNullElse(reply.header("Content-Security-Policy"), ""), url);
  }

  private static PageReader read(byte[] html, @Nullable String charset) {
    try {
      return new PageReader(
          Jsoup.parse(new ByteArrayInputStream(html), charset, "", PageReader.parser()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<Finding> check(PageReader page, String policy, @Nullable URI origin) {
    OrderCheck.run(page);
    DataCheck.run(page);
    Ga4Check.run(page.scan());
    PolicyCheck.run(page, policy, origin);
    if (plan != null) {
      plan.run(page.scan());
    }
    return page.scan().findings();
  }
}
