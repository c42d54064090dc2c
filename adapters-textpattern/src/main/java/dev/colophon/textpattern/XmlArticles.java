package dev.colophon.textpattern;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.colophon.InputException;
import dev.colophon.content.Content;
import dev.colophon.content.ReadOptions;
import dev.colophon.content.Status;
import dev.colophon.internal.Cookies;
import dev.colophon.internal.ModelKey;
import dev.colophon.internal.Text;
import dev.colophon.internal.reading.Entities;
import dev.colophon.internal.reading.EntryMapper;
import dev.colophon.internal.reading.Nodes;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the articles of an Atom feed, or of the installer's XML. */
final class XmlArticles {
  private static final Pattern ID_PARAMETER = Pattern.compile("[?&]id=(\\d+)(?:[&#]|$)");
  private static final Pattern LAST_STEP =
      Pattern.compile("[^?#]*//[^?#]+/([^/?#.]+)/?(?:[?#].*)?");
  private static final Pattern TEXTILE_MARKS =
      Pattern.compile(
          "(?mU)^(?:(?:h[1-6]|p|bq|bc|pre)\\S{0,80}?\\.{1,2}|[*#]+) |(?<!\\S)[*_]{1,2}(?=\\w)|(?<=[\\w.!?])[*_]{1,2}(?!\\w)");
  private static final Pattern TEXTILE_LINK = Pattern.compile("\"([^\"\\n]+)\":\\S*[\\w/]");

  private final ReadOptions options;

  XmlArticles(ReadOptions options) {
    this.options = options;
  }

  List<Content> read(XmlElement root) {
    return switch (root.name()) {
      case "feed" -> root.children("entry").stream().map(entry -> readEntry(entry, root)).toList();
      case "resources" ->
          root.children("articles").stream()
              .flatMap(list -> list.children("article").stream())
              .map(this::readSetUp)
              .toList();
      case "rss" ->
          throw new InputException(
              "expected the Atom feed (?atom=1), but found RSS, whose titles lose text");
      default ->
          throw new InputException(
              "expected an Atom feed or set-up XML, but found the element "
                  + Text.quote(root.name()));
    };
  }

  private Content readEntry(XmlElement entry, XmlElement feed) {
    ObjectNode fields = entry.toJson();
    // The title says that it is HTML, but only its "&" is encoded.
    Entities.decode(fields, "title");
    String link = requireNonNullElse(alternateLink(entry), "");
    Matcher id = ID_PARAMETER.matcher(link);
    boolean hasId = id.find();
    EntryMapper mapper =
        Articles.start(hasId ? id.group(1) : Nodes.text(fields, "id"), fields, options);
    mapper
        .content()
        .status(Status.PUBLISHED)
        .slug(hasId ? null : slug(link))
        .description(Articles.plain(fields.path("summary").textValue()))
        .publishDate(mapper.date(fields, "published"))
        .updateDate(mapper.date(fields, "updated"));
    mapper.prefer(ModelKey.TITLE, "title", fields.path("title"));
    mapper.prefer(ModelKey.AUTHOR, "author", fields.path("author").path("name"));
    mapper.prefer(ModelKey.BODY, "content", fields.path("content"));
    mapper.prefer(
        ModelKey.LOCALE, "xml:lang", TextNode.valueOf(feed.attributes().getOrDefault("lang", "")));
    mapper.fact("siteUrl", alternateLink(feed));
    categorize(mapper, entry, category -> category.attributes().get("term"));
    return mapper.finish();
  }

  private Content readSetUp(XmlElement article) {
    ObjectNode fields = article.toJson();
    EntryMapper mapper = Articles.start(null, fields, options);
    mapper.content().description(Articles.plain(withoutTextile(Nodes.kind(fields, "excerpt"))));
    mapper.prefer(ModelKey.TITLE, "title", fields.path("title"));
    mapper.prefer(
        ModelKey.BODY, "body", TextNode.valueOf(withoutTextile(Nodes.kind(fields, "body"))));
    mapper.fact("section", Nodes.text(fields, "section"));
    categorize(mapper, article, XmlElement::text);
    return mapper.finish();
  }

  private static void categorize(
      EntryMapper mapper, XmlElement article, Function<XmlElement, @Nullable String> name) {
    List<XmlElement> found = article.children("category");
    Articles.categorize(
        mapper,
        found.isEmpty() ? null : Text.clean(name.apply(found.get(0))),
        found.size() < 2 ? null : Text.clean(name.apply(found.get(1))));
  }

  private static @Nullable String alternateLink(XmlElement parent) {
    for (XmlElement link : parent.children("link")) {
      if (link.attributes().getOrDefault("rel", "alternate").equals("alternate")) {
        return link.attributes().get("href");
      }
    }
    return null;
  }

  /** In every clean URL mode the link ends in the slug. */
  private static @Nullable String slug(String link) {
    Matcher step = LAST_STEP.matcher(link);
    return step.matches() ? Cookies.decode(step.group(1)) : null;
  }

  /** Takes out Textile's common marks, which is enough to count words and to read an excerpt. */
  private static String withoutTextile(String textile) {
    return TEXTILE_MARKS.matcher(TEXTILE_LINK.matcher(textile).replaceAll("$1")).replaceAll("");
  }
}
