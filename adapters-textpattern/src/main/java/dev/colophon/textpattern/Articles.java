package dev.colophon.textpattern;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.ModelKey;
import dev.colophon.internal.reading.Dialect;
import dev.colophon.internal.reading.Entry;
import dev.colophon.internal.reading.EntryMapper;
import dev.colophon.internal.reading.Markup;
import dev.colophon.internal.reading.TextSink;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What an article has in each of its three forms. */
final class Articles {
  // Other tags of Textpattern go as unknown HTML does, and leave their content.
  private static final Pattern UNSEEN =
      Pattern.compile("(?s)<txp:(php|hide)\\b[^<>]*(?<!/)>.*?(?:</txp:\\1>|\\z)");
  private static final Dialect DIALECT =
      new Dialect() {
        @Override
        public void body(String text, TextSink sink) {
          Markup.html(seen(text), sink);
        }
      };

  private Articles() {}

  /**
   * Starts on an article. Every site has the same fields, so none is looked for by its usual name.
   */
  static EntryMapper start(@Nullable String id, JsonNode article, ReadOptions options) {
    return new EntryMapper(
        Textpattern.NAME,
        new Entry(id, "article", MissingNode.getInstance()),
        article,
        DIALECT,
        options);
  }

  /** Sets the two categories, either of which may be empty. */
  static void categorize(EntryMapper mapper, @Nullable String first, @Nullable String second) {
    mapper.prefer(
        ModelKey.CATEGORIES,
        "categories",
        JsonNodeFactory.instance.arrayNode().add(first).add(second));
    mapper.fact("category1", first);
    mapper.fact("category2", second);
  }

  static @Nullable String plain(@Nullable String html) {
    return html == null ? null : Markup.plain(seen(html));
  }

  private static String seen(String html) {
    return html.contains("txp:") ? UNSEEN.matcher(html).replaceAll("") : html;
  }
}
