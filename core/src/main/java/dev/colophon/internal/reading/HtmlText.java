package dev.colophon.internal.reading;

import java.util.Locale;
import java.util.Set;

/**
 * Plays the text of HTML into a sink, in one pass. Words need no tree: jsoup takes about nine times
 * as long for an article's text, which alone is three times what parsing the JSON around it costs.
 */
final class HtmlText {
  private static final Set<String> PARTING =
      Set.of(
          ("address article aside audio blockquote body br canvas caption center dd details div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6"
                  + " header hgroup hr iframe li main menu nav noscript ol option p pre section summary svg table tbody td tfoot th thead title tr ul video")
              .split(" "));

  private final String html;
  private final TextSink sink;

  HtmlText(String html, TextSink sink) {
    this.html = html;
    this.sink = sink;
  }

  void play() {
    int at = 0;
    while (at < html.length()) {
      int open = orEnd(html.indexOf('<', at));
      if (open > at) {
        sink.text(Entities.decode(html.substring(at, open)));
      }
      at = open < html.length() ? markup(open) : open;
    }
    sink.gap();
  }

  /** Reads what starts with a "<", and returns where it ends. */
  private int markup(int open) {
    char next = charAt(open + 1);
    if (isLetter(next)) {
      return tag(open + 1, true);
    }
    if (next == '/' && isLetter(charAt(open + 2))) {
      return tag(open + 2, false);
    }
    if (html.startsWith("<!--", open)) {
      return indexOrEnd("-->", open + 2) + "-->".length();
    }
    if (next == '!' || next == '?') {
      return indexOrEnd(">", open) + 1;
    }
    sink.text("<");
    return open + 1;
  }

  private int tag(int nameStart, boolean opens) {
    // Most tags are p, b, i and a, which need no look-up.
    if (charAt(nameStart + 1) == '>') {
      if (html.charAt(nameStart) == 'p' || html.charAt(nameStart) == 'P') {
        sink.gap();
      }
      return nameStart + 2;
    }
    int nameEnd = nameStart;
    while (charAt(nameEnd) > ' ' && charAt(nameEnd) != '>' && charAt(nameEnd) != '/') {
      nameEnd++;
    }
    String name = html.substring(nameStart, nameEnd).toLowerCase(Locale.ROOT);
    int end = endOfTag(nameEnd);
    if (PARTING.contains(name)) {
      sink.gap();
    }
    if (opens) {
      switch (name) {
        case "img" -> sink.media(TextSink.Media.IMAGE);
        case "pre" -> sink.media(TextSink.Media.CODE);
        case "video" -> sink.media(TextSink.Media.VIDEO);
        case "iframe" -> {
          if (Markup.isVideoUrl(html.substring(nameEnd, end))) {
            sink.media(TextSink.Media.VIDEO);
          }
          return endTag(name, end);
        }
        case "script", "style" -> {
          sink.gap();
          return endTag(name, end);
        }
        default -> {}
      }
    }
    return end;
  }

  /** A ">" in a quoted value does not end the tag. */
  private int endOfTag(int from) {
    char previous = ' ';
    for (int at = from; at < html.length(); at++) {
      char c = html.charAt(at);
      if (c == '>') {
        return at + 1;
      }
      if (previous == '=' && (c == '"' || c == '\'')) {
        at = indexOrEnd(c == '"' ? "\"" : "'", at + 1);
      }
      previous = c > ' ' ? c : previous;
    }
    return html.length();
  }

  /** Finds the end tag of an element whose content is no text. */
  private int endTag(String name, int from) {
    int at = indexOrEnd("</", from);
    while (at < html.length() && !html.regionMatches(true, at + 2, name, 0, name.length())) {
      at = indexOrEnd("</", at + 2);
    }
    return at;
  }

  private int indexOrEnd(String part, int from) {
    return orEnd(html.indexOf(part, from));
  }

  private int orEnd(int index) {
    return index < 0 ? html.length() : index;
  }

  private char charAt(int index) {
    return index < html.length() ? html.charAt(index) : ' ';
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
