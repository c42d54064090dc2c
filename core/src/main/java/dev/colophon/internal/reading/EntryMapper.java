package dev.colophon.internal.reading;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.content.Author;
import dev.colophon.content.Content;
import dev.colophon.content.Product;
import dev.colophon.content.ReadOptions;
import dev.colophon.content.Status;
import dev.colophon.internal.Checks;
import dev.colophon.internal.FieldPath;
import dev.colophon.internal.Locales;
import dev.colophon.internal.ModelKey;
import dev.colophon.internal.Text;
import dev.colophon.internal.Values;
import dev.colophon.internal.reading.EntryScan.Role;
import dev.colophon.internal.reading.FieldReader.UnreadableException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Fills a {@link Content} from one entry. The adapter sets what its CMS knows; {@link #finish} then
 * lays the editors' fields over that, found by the user's mappings or by their usual names.
 */
public final class EntryMapper {
  private interface Reading<T> {
    @Nullable T read(JsonNode value) throws UnreadableException;
  }

  private final String source;
  private final Entry entry;
  private final Dialect dialect;
  private final ReadOptions options;
  private final FieldReader reader;
  private final Content.Builder content;
  private final Map<ModelKey, List<Field>> candidates = new EnumMap<>(ModelKey.class);
  private final List<String> systemTags = new ArrayList<>();
  private final EntryScan scan;
  private @Nullable String authorId;

  /** Starts on an entry; {@code whole} is all of its JSON, where a mapped path may also start. */
  public EntryMapper(
      String source, Entry entry, JsonNode whole, Dialect dialect, ReadOptions options) {
    this.source = source;
    this.entry = entry;
    this.dialect = dialect;
    this.options = options;
    reader = new FieldReader(dialect, options);
    scan = new EntryScan(dialect);
    content = Content.builder(source).id(entry.id()).type(entry.type()).locale(options.locale());
    findUsualFields();
    options
        .fields(entry.type())
        .forEach((key, path) -> findMappedField(key, FieldPath.parse(path), whole));
  }

  /** Returns the content in the making, for the adapter to set system values on. */
  public Content.Builder content() {
    return content;
  }

  /** Reads a system date. One that cannot be read gives a warning and null. */
  public @Nullable Instant date(JsonNode parent, String key) {
    return read(new Field(key, parent.path(key), 0), reader::date);
  }

  /** Reads a system date that is in UTC though it does not say so. */
  public @Nullable Instant utcDate(JsonNode parent, String key) {
    return read(new Field(key, parent.path(key), 0), value -> reader.date(value, ZoneOffset.UTC));
  }

  /** Adds a fact that only this CMS has to {@code custom}, unless the user has mapped its name. */
  public void fact(String name, @Nullable Object value) {
    Map<String, String> mapped = options.fields(entry.type());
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
    offer(key, new Field(name, value, Field.PREFERRED));
  }

  /** Offers a value for when no field gives one. */
  public void fallBackOn(ModelKey key, String name, JsonNode value) {
    offer(key, new Field(name, value, Field.LAST_RESORT));
  }

  /** Adds a tag that the CMS keeps beside the fields. These follow the tags of a field. */
  public void addTag(@Nullable String tag) {
    if (tag != null) {
      systemTags.add(tag);
    }
  }

  /** Reads the fields and returns the content. */
  public Content finish() {
    set(ModelKey.ID, reader::text, content::id);
    set(ModelKey.TYPE, reader::text, content::type);
    set(ModelKey.TITLE, reader::text, content::title);
    set(ModelKey.SLUG, reader::text, content::slug);
    set(ModelKey.DESCRIPTION, reader::summary, content::description);
    set(ModelKey.LOCALE, this::locale, content::locale);
    set(ModelKey.STATUS, this::status, content::status);
    set(ModelKey.VERSION, reader::text, content::version);
    readAuthor();
    set(ModelKey.CREATE_DATE, reader::date, content::createDate);
    set(ModelKey.PUBLISH_DATE, reader::date, content::publishDate);
    set(ModelKey.UPDATE_DATE, reader::date, content::updateDate);
    set(ModelKey.PARENT, parent -> reader.ancestors(parent, entry.id()), content::breadcrumbs);
    set(ModelKey.BREADCRUMBS, reader::names, content::breadcrumbs);
    readTaxonomy();
    readProduct();
    readBodyAndLinks();
    return content.build();
  }

  private void findUsualFields() {
    for (Map.Entry<String, JsonNode> field : entry.fields().properties()) {
      ModelKey.Usual usual =
          dialect.isSystemField(field.getKey()) ? null : ModelKey.usual(field.getKey());
      if (usual != null) {
        offer(usual.key(), new Field(field.getKey(), field.getValue(), usual.rank()));
      }
    }
  }

  private void findMappedField(String key, FieldPath path, JsonNode whole) {
    JsonNode value = reader.follow(entry.fields(), path);
    Field field =
        new Field(
            path.text(), value.isMissingNode() ? reader.follow(whole, path) : value, Field.MAPPED);
    ModelKey modelKey = ModelKey.of(key);
    if (modelKey == null) {
      content.custom(key.substring(key.indexOf('.') + 1), read(field, reader::custom));
    } else {
      offer(modelKey, field);
    }
  }

  private void offer(ModelKey key, Field field) {
    if (!Nodes.isEmpty(dialect.unwrap(field.value()))) {
      List<Field> fields = candidates.computeIfAbsent(key, unused -> new ArrayList<>(2));
      fields.add(field);
      fields.sort(Comparator.comparingInt(Field::rank));
    }
  }

  private void readAuthor() {
    Author author = first(ModelKey.AUTHOR, reader::author);
    if (authorId != null && (author == null || author.id() == null)) {
      author = Author.builder().id(authorId).name(author == null ? null : author.name()).build();
    }
    if (author != null) {
      content.author(author);
    }
  }

  private void readTaxonomy() {
    // A mapped list replaces the usual single field too, or that one would stay first.
    boolean listAlone = isMapped(ModelKey.CATEGORIES) && !isMapped(ModelKey.CATEGORY);
    List<String> categories = new ArrayList<>();
    if (!listAlone) {
      set(ModelKey.CATEGORY, reader::names, categories::addAll);
    }
    set(ModelKey.CATEGORIES, reader::names, categories::addAll);
    List<String> tags = new ArrayList<>();
    set(ModelKey.TAGS, reader::tags, tags::addAll);
    if (!isMapped(ModelKey.TAGS)) {
      tags.addAll(systemTags);
    }
    content.categories(categories).tags(tags);
  }

  private void readProduct() {
    // A brand or a currency alone does not make an entry a product.
    if (candidates.containsKey(ModelKey.SKU)
        || candidates.containsKey(ModelKey.PRICE)
        || isMapped(ModelKey.BRAND)) {
      Product.Builder product = Product.builder();
      set(ModelKey.SKU, reader::text, product::sku);
      set(ModelKey.PRICE, reader::number, product::price);
      set(ModelKey.CURRENCY, reader::text, product::currency);
      set(ModelKey.BRAND, reader::text, product::brand);
      content.product(product.build());
    }
  }

  private void readBodyAndLinks() {

    Map<String, Role> roles = new HashMap<>();
    assign(ModelKey.BODY, Role.BODY, roles);
    assign(ModelKey.BLOCKS, Role.BLOCKS, roles);
    assign(ModelKey.FEATURED_IMAGE, Role.FEATURED_IMAGE, roles);
    for (Map.Entry<String, JsonNode> field : entry.fields().properties()) {
      if (!dialect.isSystemField(field.getKey())) {
        scan.scan(field.getKey(), field.getValue(), roles.getOrDefault(field.getKey(), Role.OTHER));
      }
    }
    scan.fill(content);
    int words = requireNonNullElse(first(ModelKey.WORD_COUNT, this::count), scan.wordCount());
    if (words > 0) {
      content.wordCount(words).readingTime((words - 1) / options.wordsPerMinute() + 1);
    }
    set(ModelKey.READING_TIME, this::count, content::readingTime);
  }

  /**
   * Gives the best field for a key its role. Every usual list of blocks counts, unless one is
   * mapped.
   */
  private void assign(ModelKey key, Role role, Map<String, Role> roles) {
    // A "body" that holds blocks is found anyway, and must not keep a "content" from being the
    // text.
    boolean all = key == ModelKey.BLOCKS && !isMapped(key);
    for (Field field : candidates.getOrDefault(key, List.of())) {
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

  private boolean isMapped(ModelKey key) {
    List<Field> fields = candidates.get(key);
    return fields != null && fields.get(0).rank() == Field.MAPPED;
  }

  private @Nullable Integer count(JsonNode value) throws UnreadableException {
    BigDecimal number = reader.number(value);
    return number == null ? null : (int) Math.ceil(number.doubleValue());
  }

  private @Nullable String locale(JsonNode value) throws UnreadableException {
    String code = reader.text(value);
    if (code != null && !Locales.isWellFormed(code)) {
      throw new UnreadableException(Text.quote(code) + " is not a locale such as en-US");
    }
    return code;
  }

  private @Nullable Status status(JsonNode value) throws UnreadableException {
    String name = reader.text(value);
    try {
      return name == null
          ? null
          : Checks.oneOf(Status.class, name.toLowerCase(Locale.ROOT), "status");
    } catch (IllegalArgumentException e) {
      throw new UnreadableException(String.valueOf(e.getMessage()));
    }
  }

  private <T> void set(ModelKey key, Reading<T> reading, Consumer<T> setter) {
    T value = first(key, reading);
    if (value != null) {
      setter.accept(value);
    }
  }

  private <T> @Nullable T first(ModelKey key, Reading<T> reading) {
    List<Field> fields = candidates.get(key);
    for (int i = 0; fields != null && i < fields.size(); i++) {
      Field field = fields.get(i);
      T value = read(field, reading);
      if (Values.isKnown(value)) {
        return value;
      }
    }
    return null;
  }

  private <T> @Nullable T read(Field field, Reading<T> reading) {
    try {
      return reading.read(field.value());
    } catch (UnreadableException e) {
      String id = entry.id() == null ? "without an id" : Text.quote(entry.id());
      options.warn(
          source
              + " entry "
              + id
              + ": field "
              + Text.quote(field.name())
              + " was left out: "
              + e.getMessage());
      return null;
    }
  }
}
