package dev.colophon.page;

import dev.colophon.content.Alternate;
import dev.colophon.content.Block;
import dev.colophon.content.Content;
import dev.colophon.content.Product;
import dev.colophon.content.Reference;
import dev.colophon.internal.Emails;
import dev.colophon.internal.Names;
import dev.colophon.internal.Values;
import dev.colophon.internal.event.FlatParams;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Something that a layout can push, by name.
 *
 * @param ofPage reads it from the facts of any page
 * @param ofContent reads it from the content, in place of {@code ofPage}, if the page has one
 * @param isColumn whether it is one field of each item of a list, and so may have gaps
 * @param inBrowser its name in the runtime, if the browser works it out when the server does not
 *     know it
 */
record Value(
    String name,
    @Nullable Function<Facts, @Nullable Object> ofPage,
    @Nullable Function<Content, @Nullable Object> ofContent,
    boolean isColumn,
    @Nullable String inBrowser) {
  private static final String CUSTOM = "content.custom.";
  private static final String ORIGIN = "content.origin.";
  private static final Map<String, Value> BY_NAME = new LinkedHashMap<>();

  static {
    page("type", Facts::type, null);
    page("path", facts -> redacted(facts.path()), "path");
    page("search", facts -> null, "search");
    page("title", Facts::title, "title");
    page("locale", Facts::locale, null);
    page("environment", Facts::environment, null);
    page("preview", facts -> ifTrue(facts.preview()), null);

    user("id", User::id);
    user("type", User::type);
    user("loginState", User::loginState);
    user("segment", User::segment);

    content("source", Content::source);
    content("id", Content::id);
    content("type", Content::type);
    content("title", Content::title);
    content("slug", Content::slug);
    content("description", Content::description);
    content("locale", Content::locale);
    content("status", content -> Objects.toString(content.status(), ""));
    content("category", Content::category);
    content("categories", Content::categories);
    content("tags", Content::tags);
    part("author.id", Content::author, author -> redacted(author.id()));
    part("author.name", Content::author, author -> redacted(author.name()));
    content("createDate", Content::createDate);
    content("publishDate", Content::publishDate);
    content("updateDate", Content::updateDate);
    content("version", Content::version);
    content("wordCount", Content::wordCount);
    content("readingTime", Content::readingTime);
    content("hasFeaturedImage", content -> ifTrue(content.hasFeaturedImage()));
    content("hasImages", content -> ifTrue(content.hasImages()));
    content("hasVideo", content -> ifTrue(content.hasVideo()));
    content("hasCode", content -> ifTrue(content.hasCode()));
    content("breadcrumbs", Content::breadcrumbs);
    part("product.sku", Content::product, Product::sku);
    part("product.price", Content::product, Product::price);
    part("product.currency", Content::product, Product::currency);
    part("product.brand", Content::product, Product::brand);
    content("origin", Content::origin);
    content(
        "custom",
        content ->
            content.custom().isEmpty() ? null : FlatParams.redact("custom", content.custom()));

    for (String list : List.of("blocks", "references", "alternates", "assets")) {
      content(
          list, content -> FlatParams.redact(list, content.toMap().getOrDefault(list, List.of())));
    }
    column("blocks.position", Content::blocks, Block::position);
    column("blocks.type", Content::blocks, Block::type);
    column("blocks.variation", Content::blocks, Block::variation);
    column("blocks.id", Content::blocks, Block::id);
    column("alternates.id", Content::alternates, Alternate::id);
    column("alternates.locale", Content::alternates, Alternate::locale);
    column("alternates.slug", Content::alternates, Alternate::slug);
    content("referencesByField", Value::referencesByField);

    for (String age : List.of("ageInDays", "daysSinceUpdate", "wasUpdated")) {
      BY_NAME.put("content." + age, new Value("content." + age, null, null, false, age));
    }
  }

  /** Finds a value, or throws {@link IllegalArgumentException} with the nearest name. */
  static Value named(String name) {
    if (name.startsWith(CUSTOM)) {
      String field = name.substring(CUSTOM.length());
      return fromContent(
          name,
          content ->
              content.custom().containsKey(field)
                  ? FlatParams.redact(field, content.custom().get(field))
                  : null);
    }
    if (name.startsWith(ORIGIN)) {
      return fromContent(name, content -> content.origin().get(name.substring(ORIGIN.length())));
    }
    Value value = BY_NAME.get(name);
    if (value == null) {
      throw new IllegalArgumentException(Names.unknown("value", name, BY_NAME.keySet()));
    }
    return value;
  }

  /** Returns it for a page; null if that is not known. */
  @Nullable Object read(Facts facts) {
    if (ofContent != null) {
      return facts.content() == null ? null : ofContent.apply(facts.content());
    }
    return ofPage == null ? null : ofPage.apply(facts);
  }

  boolean isOfContent() {
    return name.startsWith("content.");
  }

  private static void page(
      String name, Function<Facts, @Nullable Object> reader, @Nullable String inBrowser) {
    BY_NAME.put("page." + name, new Value("page." + name, reader, null, false, inBrowser));
  }

  private static void user(String name, Function<User, @Nullable String> reader) {
    BY_NAME.put(
        "user." + name,
        new Value(
            "user." + name,
            facts -> facts.user() == null ? null : redacted(reader.apply(facts.user())),
            null,
            false,
            null));
  }

  private static void content(String name, Function<Content, @Nullable Object> reader) {
    BY_NAME.put("content." + name, fromContent("content." + name, reader));
  }

  private static <T> void part(
      String name, Function<Content, @Nullable T> whole, Function<T, @Nullable Object> reader) {
    content(
        name,
        content -> {
          T value = whole.apply(content);
          return value == null ? null : reader.apply(value);
        });
  }

  /** One field of each item of a list. Gaps stay, so that the columns of a list line up. */
  private static <T> void column(
      String name, Function<Content, List<T>> list, Function<T, @Nullable Object> reader) {
    Function<Content, @Nullable Object> column =
        content -> {
          List<T> items = list.apply(content);
          List<@Nullable Object> cells = new ArrayList<>(items.size());
          for (int i = 0; i < items.size(); i++) {
            cells.add(reader.apply(items.get(i)));
          }
          return cells;
        };
    BY_NAME.put("content." + name, new Value("content." + name, null, column, true, null));
  }

  private static Value fromContent(String name, Function<Content, @Nullable Object> reader) {
    return new Value(name, null, reader, false, null);
  }

  private static Object referencesByField(Content content) {
    return content.references().stream()
        .collect(
            Collectors.groupingBy(
                Reference::field,
                LinkedHashMap::new,
                Collectors.mapping(
                    link -> Values.sparse().put("id", link.id()).put("type", link.type()).map(),
                    Collectors.toList())));
  }

  private static @Nullable String redacted(@Nullable String text) {
    return text == null ? null : Emails.redact(text);
  }

  private static @Nullable Boolean ifTrue(boolean flag) {
    return flag ? true : null;
  }
}
