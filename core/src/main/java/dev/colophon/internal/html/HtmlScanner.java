package dev.colophon.internal.html;

import java.util.Locale;
import java.util.Set;

/**
 * Finds the end of a page's head and the start of its body. It tells tags from text as a browser's
 * tokenizer does, builds nothing, and stops at the body.
 */
public final class HtmlScanner {
  private static final Set<String> RAW_TEXT =
      Set.of(
          "iframe",
          "noembed",
          "noframes",
          "noscript",
          "script",
          "style",
          "textarea",
          "title",
          "xmp");
  private static final Set<String> HEAD_CONTENT =
      Set.of(
          "base",
          "basefont",
          "bgsound",
          "head",
          "html",
          "link",
          "meta",
          "noframes",
          "noscript",
          "script",
          "style",
          "template",
          "title");
  private static final String UTF_8_MARK_AS_BYTES = "\u00EF\u00BB\u00BF";

  /** Offsets into the page, in this order. A head with no script has its end in that place too. */
  public record Places(int firstScript, int headEnd, int bodyStart, boolean hasBodyTag) {
    public Places {
      firstScript = firstScript < 0 ? headEnd : Math.min(firstScript, headEnd);
    }
  }

  /** What the first part of some HTML shows it to be. */
  public enum Opening {
    PAGE,
    FRAGMENT,
    TOO_SHORT_TO_TELL
  }

  private final CharSequence html;
  private final int length;
  private int at;

  private HtmlScanner(CharSequence html) {
    this.html = html;
    length = html.length();
    at =
        startsWith("\uFEFF", 0)
            ? 1
            : startsWith(UTF_8_MARK_AS_BYTES, 0) ? UTF_8_MARK_AS_BYTES.length() : 0;
  }

  public static Places scan(CharSequence html) {
    return new HtmlScanner(html).findPlaces();
  }

  /** A whole page opens with a doctype or an html tag, after any space and comments. */
  public static Opening opening(CharSequence html) {
    return new HtmlScanner(html).findOpening();
  }

  private Opening findOpening() {
    // With fewer characters left, a tag or a byte-order mark may be only half there.
    while (at + "</a".length() <= length) {
      boolean doctype = startsWith("<!", at) && isName("doctype", at + 2);
      String token = next();
      if (at > length) {
        break;
      } else if (doctype || token.equals("html")) {
        return Opening.PAGE;
      } else if (!token.isEmpty()) {
        return Opening.FRAGMENT;
      }
    }
    return Opening.TOO_SHORT_TO_TELL;
  }

  private Places findPlaces() {
    int firstScript = -1;
    int headEnd = -1;
    // Where a browser would start the body, for a page that has no body tag.
    int firstContent = -1;
    int lastSafe = at;
    int templates = 0;
    while (at < length) {
      int start = at;
      String tag = next();
      if (templates > 0) {
        templates += tag.equals("template") ? 1 : tag.equals("/template") ? -1 : 0;
        continue;
      }
      lastSafe = start;
      if (tag.equals("body") && at <= length) {
        return new Places(firstScript, headEnd < 0 ? start : headEnd, at, true);
      } else if (tag.equals("/head") && headEnd < 0) {
        headEnd = start;
      } else if (tag.equals("script") && firstScript < 0) {
        firstScript = start;
      } else if (tag.equals("meta") && firstScript >= 0 && declaresCharset(start)) {
        // A browser looks for it in the first 1,024 bytes only, so nothing may go before it.
        firstScript = at;
      } else if (tag.equals("template")) {
        templates++;
      } else if (firstContent < 0 && isContent(tag)) {
        firstContent = start;
      }
    }
    // A page that is cut off inside a comment, tag or script takes the snippets before that.
    int body = firstContent >= 0 ? firstContent : at > length || templates > 0 ? lastSafe : length;
    return new Places(firstScript, headEnd < 0 ? body : Math.min(headEnd, body), body, false);
  }

  private boolean declaresCharset(int tagStart) {
    return html.subSequence(tagStart, Math.min(at, length))
        .toString()
        .toLowerCase(Locale.ROOT)
        .contains("charset");
  }

  private static boolean isContent(String token) {
    return token.equals("#text")
        || token.equals("/html")
        || (!token.isEmpty() && !token.startsWith("/") && !HEAD_CONTENT.contains(token));
  }

  /**
   * Moves past one token, or past the end of the page if the token is never closed.
   *
   * @return a tag's name, with a slash for an end tag; "#text"; or "" for space, a comment or a
   *     doctype
   */
  private String next() {
    char first = charAt(at);
    char second = charAt(at + 1);
    if (isSpace(first)) {
      at++;
      return "";
    }
    if (first == '<' && (isLetter(second) || (second == '/' && isLetter(charAt(at + 2))))) {
      return tag();
    }
    if (startsWith("<!--", at)) {
      skipComment();
      return "";
    }
    if (first == '<' && (second == '!' || second == '?' || second == '/')) {
      at = indexOf('>', at) + 1;
      return "";
    }
    at = indexOf('<', at + 1);
    return "#text";
  }

  private String tag() {
    int nameStart = at + 1;
    at += 2;
    while (at < length && !endsName(charAt(at))) {
      at++;
    }
    String name = html.subSequence(nameStart, at).toString().toLowerCase(Locale.ROOT);
    skipAttributes();
    if (RAW_TEXT.contains(name)) {
      skipRawText(name);
    }
    return name;
  }

  /** A quote opens a value only after an equals sign; anywhere else it is part of a name. */
  private void skipAttributes() {
    while (at < length && charAt(at) != '>') {
      if (charAt(at++) == '=') {
        while (isSpace(charAt(at))) {
          at++;
        }
        if (charAt(at) == '"' || charAt(at) == '\'') {
          at = indexOf(charAt(at), at + 1) + 1;
        } else {
          while (at < length && charAt(at) != '>' && !isSpace(charAt(at))) {
            at++;
          }
        }
      }
    }
    at++;
  }

  private void skipComment() {
    // The dashes that open a comment can also close it, as in <!-->.
    int end = indexOf('>', at + "<!--".length());
    while (end < length
        && !startsWith("--", end - 2)
        && !(end >= at + "<!----!".length() && startsWith("--!", end - 3))) {
      end = indexOf('>', end + 1);
    }
    at = end + 1;
  }

  /**
   * In a script, {@code <!--} and then {@code <script} hide the next end tag, unless {@code -->}
   * comes first.
   */
  private void skipRawText(String name) {
    boolean inComment = false;
    boolean endHidden = false;
    for (; at < length; at++) {
      char c = html.charAt(at);
      if (c == '>' && inComment && startsWith("--", at - 2)) {
        inComment = false;
        endHidden = false;
      } else if (c == '<' && charAt(at + 1) == '/' && isName(name, at + 2)) {
        if (!endHidden) {
          skipAttributes();
          return;
        }
        endHidden = false;
      } else if (c == '<' && name.equals("script")) {
        endHidden |= inComment && isName(name, at + 1);
        inComment |= startsWith("<!--", at);
      }
    }
    at = length + 1;
  }

  private boolean isName(String name, int from) {
    for (int i = 0; i < name.length(); i++) {
      char c = charAt(from + i);
      if (!isLetter(c) || (c | ' ') != name.charAt(i)) {
        return false;
      }
    }
    return endsName(charAt(from + name.length()));
  }

  private boolean startsWith(String text, int from) {
    for (int i = 0; i < text.length(); i++) {
      if (charAt(from + i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the page's length if the character does not come again. */
  private int indexOf(char wanted, int from) {
    int index = from;
    while (index < length && html.charAt(index) != wanted) {
      index++;
    }
    return Math.min(index, length);
  }

  private char charAt(int index) {
    return index < length ? html.charAt(index) : '\0';
  }

  private static boolean endsName(char c) {
    return isSpace(c) || c == '/' || c == '>';
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\n' || c == '\r' || c == '\t' || c == '\f';
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
