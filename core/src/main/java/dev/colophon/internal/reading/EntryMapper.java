package dev.colophon.internal.reading;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ContainerNode;
import dev.colophon.content.Author;
import dev.colophon.content.Content;
import dev.colophon.content.Product;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.FieldPath;
import dev.colophon.internal.ModelKey;
import dev.colophon.internal.reading.EntryScan.Role;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fills a {@link Content} from one entry. The adapter sets what its CMS knows; {@link #finish} then
 * lays the editors' fields over that, found by the user's mappings or by their usual names.
 */
public final class EntryMapper {
  private final Entry entry;
  private final Dialect dialect;
  private final ReadOptions options;
  private final Map<String, String> mapped;
  private final FieldReader reader;
  private final NameReader names;
  private final Content.Builder content;
  private final Candidates candidates;
  private final List<String> systemTags = new ArrayList<>();
  private final EntryScan scan;
  private @Nullable String authorId;

  /** Starts on an entry; {@code whole} is all of its JSON, where a mapped path may also start. */
  public EntryMapper(
      String source, Entry entry, JsonNode whole, Dialect dialect, ReadOptions options) {
    this.entry = entry;
    this.dialect = dialect;
    this.options = options;
    reader = new FieldReader(dialect, options);
    names = new NameReader(dialect);
    candidates = new Candidates(source, entry.id(), dialect, options);
    scan = new EntryScan(dialect);
    content = Content.builder(source).id(entry.id()).type(entry.type()).locale(options.locale());
    entry.fields().forEachEntry(this::offerIfUsual);
    mapped = options.fields(entry.type());
    mapped.forEach((key, path) -> findMappedField(key, FieldPath.parse(path), whole));
  }

  /** Returns the content in the making, for the adapter to set system values on. */
  public Content.Builder content() {
    return content;
  }

  /** Reads a system date. One that cannot be read gives a warning and null. */
  public @Nullable Instant date(JsonNode parent, String key) {
    return candidates.read(new Field(key, parent.path(key), 0), reader::date);
  }

  /** Reads a system date that is in UTC though it does not say so. */
  public @Nullable Instant utcDate(JsonNode parent, String key) {
    return candidates.read(
        new Field(key, parent.path(key), 0), value -> reader.date(value, ZoneOffset.UTC));
  }

  /** Adds a fact that only this CMS has to {@code custom}, unless the user has mapped its name. */
  public void fact(String name, @Nullable Object value) {

    if (value != null && (mapped.isEmpty() || !mapped.containsKey("custom." + name))) {
      content.custom(name, value);
    }
  }

  /** Sets the author's id, for a CMS that keeps it apart from the field with the name. */
  public void authorId(@Nullable String id) {
    authorId = id;
  }

  /** Adds a link that the CMS keeps as a bare id. */
  public void addReference(String field, @Nullable String id) {
    scan.link(field, Entry.unresolved(id));
  }

  /** Offers a system value that wins over the usual field names, though not over a mapping. */
  public void prefer(ModelKey key, String name, JsonNode value) {
    candidates.offer(key, new Field(name, value, Field.PREFERRED));
  }

  /** Offers a value for when no field gives one. */
  public void fallBackOn(ModelKey key, String name, JsonNode value) {
    candidates.offer(key, new Field(name, value, Field.LAST_RESORT));
  }

  /** Adds a tag that the CMS keeps beside the fields. These follow the tags of a field. */
  public void addTag(@Nullable String tag) {
    if (tag != null) {
      systemTags.add(tag);
    }
  }

  /** Reads the fields and returns the content. */
  public Content finish() {
    candidates.set(ModelKey.ID, reader::text, content::id);
    candidates.set(ModelKey.TYPE, reader::text, content::type);
    candidates.set(ModelKey.TITLE, reader::text, content::title);
    candidates.set(ModelKey.SLUG, reader::text, content::slug);
    candidates.set(ModelKey.DESCRIPTION, reader::summary, content::description);
    candidates.set(ModelKey.LOCALE, reader::locale, content::locale);
    candidates.set(ModelKey.STATUS, reader::status, content::status);
    candidates.set(ModelKey.VERSION, reader::text, content::version);
    readAuthor();
    candidates.set(ModelKey.CREATE_DATE, reader::date, content::createDate);
    candidates.set(ModelKey.PUBLISH_DATE, reader::date, content::publishDate);
    candidates.set(ModelKey.UPDATE_DATE, reader::date, content::updateDate);
    candidates.set(
        ModelKey.PARENT, parent -> names.ancestors(parent, entry.id()), content::breadcrumbs);
    candidates.set(ModelKey.BREADCRUMBS, names::names, content::breadcrumbs);
    readTaxonomy();
    readProduct();
    readBodyAndLinks();
    return content.build();
  }

  private void offerIfUsual(String name, JsonNode value) {
    ModelKey.Usual usual = dialect.isSystemField(name) ? null : ModelKey.usual(name);
    if (usual != null) {
      candidates.offer(usual.key(), new Field(name, value, usual.rank()));
    }
  }

  private void findMappedField(String key, FieldPath path, JsonNode whole) {
    FieldFinder finder = new FieldFinder(dialect);
    JsonNode value = finder.follow(entry.fields(), path);
    Field field =
        new Field(
            path.text(), value.isMissingNode() ? finder.follow(whole, path) : value, Field.MAPPED);
    ModelKey modelKey = ModelKey.of(key);
    if (modelKey == null) {
      content.custom(key.substring(key.indexOf('.') + 1), candidates.read(field, reader::custom));
    } else {
      candidates.offer(modelKey, field);
    }
  }

  private void readAuthor() {
    Author author = candidates.first(ModelKey.AUTHOR, names::author);
    if (authorId != null && (author == null || author.id() == null)) {
      author = Author.builder().id(authorId).name(author == null ? null : author.name()).build();
    }
    if (author != null) {
      content.author(author);
    }
  }

  private void readTaxonomy() {
    // A mapped list replaces the usual single field too, or that one would stay first.
    boolean listAlone =
        candidates.isMapped(ModelKey.CATEGORIES) && !candidates.isMapped(ModelKey.CATEGORY);
    List<String> category = listAlone ? null : candidates.first(ModelKey.CATEGORY, names::names);
    content.categories(joined(category, candidates.first(ModelKey.CATEGORIES, names::names)));
    content.tags(
        joined(
            candidates.first(ModelKey.TAGS, names::tags),
            candidates.isMapped(ModelKey.TAGS) ? null : systemTags));
  }

  private static List<String> joined(@Nullable List<String> first, @Nullable List<String> second) {
    if (first == null || second == null || second.isEmpty()) {
      return first != null ? first : requireNonNullElse(second, List.of());
    }
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private void readProduct() {
    // A brand or a currency alone does not make an entry a product.
    if (candidates.has(ModelKey.SKU)
        || candidates.has(ModelKey.PRICE)
        || candidates.isMapped(ModelKey.BRAND)) {
      Product.Builder product = Product.builder();
      candidates.set(ModelKey.SKU, reader::text, product::sku);
      candidates.set(ModelKey.PRICE, reader::number, product::price);
      candidates.set(ModelKey.CURRENCY, reader::text, product::currency);
      candidates.set(ModelKey.BRAND, reader::text, product::brand);
      content.product(product.build());
    }
  }

  private void readBodyAndLinks() {

    Map<String, Role> roles = new HashMap<>();
    assign(ModelKey.BODY, Role.BODY, roles);
    assign(ModelKey.BLOCKS, Role.BLOCKS, roles);
    assign(ModelKey.FEATURED_IMAGE, Role.FEATURED_IMAGE, roles);
    entry
        .fields()
        .forEachEntry(
            (name, value) -> scanField(name, value, roles.getOrDefault(name, Role.OTHER)));
    scan.fill(content);
    int words =
        requireNonNullElse(candidates.first(ModelKey.WORD_COUNT, reader::count), scan.wordCount());
    if (words > 0) {
      content.wordCount(words).readingTime((words - 1) / options.wordsPerMinute() + 1);
    }
    candidates.set(ModelKey.READING_TIME, reader::count, content::readingTime);
  }

  private void scanField(String name, JsonNode value, Role role) {
    boolean mayHoldAnything = role != Role.OTHER || value instanceof ContainerNode;
    if (mayHoldAnything && !dialect.isSystemField(name)) {
      scan.scan(name, value, role);
    }
  }

  /**
   * Gives the best field for a key its role. Every usual list of blocks counts, unless one is
   * mapped.
   */
  private void assign(ModelKey key, Role role, Map<String, Role> roles) {
    // A "body" that holds blocks is found anyway, and must not keep a "content" from being the
    // text.
    boolean all = key == ModelKey.BLOCKS && !candidates.isMapped(key);
    for (Field field : candidates.of(key)) {
      if (field.rank() == Field.MAPPED || !dialect.holdsBlocks(field.value())) {
        if (entry.fields().has(field.name())) {
          roles.putIfAbsent(field.name(), role);
        } else {
          scan.scanOnce(field.name(), field.value(), role);
        }
        if (!all) {
          return;
        }
      }
    }
  }
}
