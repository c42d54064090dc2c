package dev.colophon.page;

import dev.colophon.internal.html.HtmlBytes;
import dev.colophon.internal.html.HtmlScanner;

/**
 * The markup of one page's tags. It is escaped already, and ASCII: print it as it is, in any
 * charset. Immutable.
 */
public final class Snippets {
  private final String head;
  private final String body;

  private final boolean hasTags;
  private final boolean comesFirst;

  Snippets(String head, String body, boolean hasTags, boolean comesFirst) {
    this.comesFirst = comesFirst;
    this.hasTags = hasTags;
    this.head = head;
    this.body = body;
  }

  /**
   * Tells whether the page is tracked. If not, {@link #head} only keeps the site's own calls from
   * throwing.
   */
  public boolean hasTags() {
    return hasTags;
  }

  /** Returns the markup for the {@code head}. It is enough by itself. */
  public String head() {
    return head;
  }

  /** Returns the markup for the start of the {@code body}, which may be empty. */
  public String body() {
    return body;
  }

  /**
   * Returns a finished page with {@link #head} at the end of its head and {@link #body} at the
   * start of its body. Nothing else changes. Where a page leaves those tags out, they go where a
   * browser would imply them. With {@link Behavior#ERRORS} or {@link Behavior#GA}, {@link #head}
   * goes before the head's first script.
   */
  public String insertInto(String html) {
    HtmlScanner.Places places = HtmlScanner.scan(html);
    int headAt = headAt(places);
    return html.substring(0, headAt)
        + head
        + html.substring(headAt, places.bodyStart())
        + body
        + html.substring(places.bodyStart());
  }

  /**
   * Like {@link #insertInto(String)}, for a page in UTF-16 or in any charset that agrees with
   * ASCII. Every other byte stays as it is, even one that is not valid.
   */
  public byte[] insertInto(byte[] html) {
    HtmlBytes page = HtmlBytes.of(html);
    HtmlScanner.Places places = HtmlScanner.scan(page);
    return page.insert(headAt(places), head, places.bodyStart(), body);
  }

  /**
   * Returns the same snippets, spelt so that they can be pasted into a template of MODX,
   * Textpattern, PHP or ISML: they hold no {@code [[}, {@code ]]}, {@code <txp:}, {@code <?} or
   * dollar sign before a brace. The script's hash stays the same.
   */
  public Snippets forPasting() {
    return new Snippets(TemplateSafety.html(head), TemplateSafety.html(body), hasTags, comesFirst);
  }

  private int headAt(HtmlScanner.Places places) {
    return comesFirst ? places.firstScript() : places.headEnd();
  }
}
