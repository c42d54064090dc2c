package dev.colophon.internal.reading;

import dev.colophon.internal.Text;
import java.util.regex.Pattern;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** Takes the text out of HTML and Markdown. */
public final class Markup {
  private static final Parser MARKDOWN = Parser.builder().build();
  private static final HtmlRenderer AS_HTML = HtmlRenderer.builder().build();
  private static final String MARKDOWN_MARKS = "<>&#*_`~[\\";
  private static final String LINE_MARKS = "-+= \t0123456789";
  private static final Pattern VIDEO_HOST =
      Pattern.compile(
          "youtube(-nocookie)?\\.com/|youtu\\.be/|vimeo\\.com/|wistia\\.|dailymotion\\.com/");

  private Markup() {}

  /**
   * Reads a text field, which may hold plain text, Markdown or HTML: its JSON does not say which.
   */
  public static void read(String source, TextSink sink) {
    String text = Text.visible(source);
    if (text.stripLeading().startsWith("<")) {
      html(text, sink);
    } else if (mayBeMarkdown(text)) {
      markdown(text, sink);
    } else {
      sink.text(text);
      sink.gap();
    }
  }

  /** Reads Markdown, and the HTML that it may hold. */
  public static void markdown(String markdown, TextSink sink) {
    String html;
    try {
      html = AS_HTML.render(MARKDOWN.parse(markdown));
    } catch (StackOverflowError tooDeeplyNested) {
      // Thousands of nested quotes must not cost the entry; their marks then count as text.
      html = markdown;
    }
    html(html, sink);
  }

  /**
   * Reads HTML. Block elements part words, inline ones do not, and scripts and styles are no text.
   */
  public static void html(String html, TextSink sink) {
    Jsoup.parseBodyFragment(html)
        .body()
        .traverse(
            new NodeVisitor() {
              @Override
              public void head(Node node, int depth) {
                if (node instanceof TextNode text) {
                  sink.text(text.getWholeText());
                } else if (node instanceof Element element) {
                  noteMedia(element, sink);
                  tail(element, depth);
                }
              }

              @Override
              public void tail(Node node, int depth) {
                if (node instanceof Element element
                    && (element.isBlock() || element.nameIs("br"))) {
                  sink.gap();
                }
              }
            });
  }

  /** Tells whether a URL belongs to a well-known video player. */
  public static boolean isVideoUrl(String url) {
    return VIDEO_HOST.matcher(url).find();
  }

  private static void noteMedia(Element element, TextSink sink) {
    if (element.nameIs("img")) {
      sink.media(TextSink.Media.IMAGE);
    } else if (element.nameIs("pre")) {
      sink.media(TextSink.Media.CODE);
    } else if (element.nameIs("video")
        || (element.nameIs("iframe") && isVideoUrl(element.attr("src")))) {
      sink.media(TextSink.Media.VIDEO);
    }
  }

  private static boolean mayBeMarkdown(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean startsLine = i == 0 || text.charAt(i - 1) == '\n';
      if (c < 'a' || c > 'z') {
        if (MARKDOWN_MARKS.indexOf(c) >= 0 || (startsLine && LINE_MARKS.indexOf(c) >= 0)) {
          return true;
        }
      }
    }
    return false;
  }
}
