package dev.colophon.internal.reading;

import dev.colophon.internal.Text;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jspecify.annotations.Nullable;

/** Takes the text out of HTML and Markdown. */
public final class Markup {
  private static final List<Extension> TABLES = List.of(TablesExtension.create());
  private static final Parser MARKDOWN = Parser.builder().extensions(TABLES).build();
  private static final HtmlRenderer AS_HTML = HtmlRenderer.builder().extensions(TABLES).build();
  private static final String MARKDOWN_MARKS = "|<>&#*_`~[\\";
  private static final String LINE_MARKS = "-+= \t0123456789";
  private static final Pattern VIDEO_HOST =
      Pattern.compile(
          "youtube(-nocookie)?\\.com/|youtu\\.be/|vimeo\\.com/|wistia\\.|dailymotion\\.com/");

  private static final Pattern PLAINLY_MARKUP =
      Pattern.compile("^<(p|div)[ >]|\\]\\((https?:|/)|\\*\\*\\w[^*\\n]{0,200}\\*\\*");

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

  /**
   * Returns a summary as plain text. Only what is plainly HTML or Markdown is taken for it, so
   * other text stays as it is.
   */
  static @Nullable String summary(@Nullable String text) {
    if (text == null || !isPlainlyMarkup(text)) {
      return text;
    }
    PlainText plain = new PlainText();
    read(text, plain);
    return plain.result();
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
    new HtmlText(html, sink).play();
  }

  /** Returns the text of HTML as one line; null if it has none. */
  public static @Nullable String plain(@Nullable String html) {
    if (html == null) {
      return null;
    }
    PlainText text = new PlainText();
    html(html, text);
    return text.result();
  }

  /** Tells whether a URL belongs to a well-known video player. */
  public static boolean isVideoUrl(String url) {
    return VIDEO_HOST.matcher(url).find();
  }

  private static boolean isPlainlyMarkup(String text) {
    boolean possible = text.startsWith("<") || text.indexOf(']') >= 0 || text.indexOf('*') >= 0;
    return possible && PLAINLY_MARKUP.matcher(text).find();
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
