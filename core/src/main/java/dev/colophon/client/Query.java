package dev.colophon.client;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.content.ReadOptions;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Locales;
import dev.colophon.internal.Names;
import dev.colophon.internal.Text;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What to ask a {@link ContentClient} for. Immutable: each setter returns a copy.
 *
 * <p>Ids, slugs and variables may come straight from a visitor, as they reach the CMS as values.
 * The text of a query and of {@link #select} is code: never build it from a visitor's input.
 */
public final class Query {
  /** How entries are chosen. More kinds may be added. */
  public enum Kind {
    /** The entry with an id. */
    ID,
    /** The entry of a type that has a slug. */
    SLUG,
    /** A page of the entries of a type. */
    LIST,
    /** The caller's own GraphQL. */
    GRAPHQL,
    /** The caller's own GROQ. */
    GROQ
  }

  private static final Pattern VARIABLE = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

  private final Kind kind;

  private final String argument;

  // Set only on a new copy, before anyone else sees it.
  private @Nullable String type;
  private Map<String, @Nullable Object> variables = Map.of();
  private @Nullable String selection;
  private @Nullable String locale;
  private @Nullable Boolean preview;
  private @Nullable String previewRef;
  private boolean fresh;
  private int page = 1;
  private int pageSize = 100;

  private Query(Kind kind, @Nullable String type, String argument) {
    this.kind = kind;
    this.type = type == null ? null : Checks.notBlank(type, "the type");
    this.argument = argument;
  }

  /** Asks for the entry with an id. */
  public static Query byId(String id) {
    return new Query(Kind.ID, null, Checks.notBlank(id, "the id"));
  }

  /** Asks for the entry of a type that has a slug. */
  public static Query bySlug(String type, String slug) {
    return new Query(Kind.SLUG, requireNonNull(type, "type"), Checks.notBlank(slug, "the slug"));
  }

  /** Asks for the first page of a type's entries, newest first. */
  public static Query list(String type) {
    return new Query(Kind.LIST, requireNonNull(type, "type"), "");
  }

  /** Asks your own GraphQL query, or makes a mutation. Give it values by {@link #with}. */
  public static Query graphQl(String query) {
    return new Query(Kind.GRAPHQL, null, Checks.notBlank(query, "the query"));
  }

  /** Asks your own GROQ query. Give it values by {@link #with}. */
  public static Query groq(String query) {
    return new Query(Kind.GROQ, null, Checks.notBlank(query, "the query"));
  }

  /** Sets the type in which an id is sought. That saves a GraphQL API a request. */
  public Query ofType(String type) {
    return copy(query -> query.type = Checks.notBlank(type, "the type"));
  }

  /** Sets a variable of your own query to text, a number, a boolean, a list, a map or null. */
  public Query with(String variable, @Nullable Object value) {
    Checks.require(
        kind == Kind.GRAPHQL || kind == Kind.GROQ, "only a GraphQL or GROQ query has variables");
    Map<String, @Nullable Object> more = new LinkedHashMap<>(variables);
    more.put(Checks.matching(VARIABLE, variable, "a variable's name, without its $"), value);
    return copy(query -> query.variables = Collections.unmodifiableMap(more));
  }

  /** Sets the fields to ask for, in place of those from {@link ClientOptions.Builder#select}. */
  public Query select(String fields) {
    return copy(query -> query.selection = Checks.notBlank(fields, "the selection"));
  }

  /** Sets the locale, in place of the client's. */
  public Query locale(String code) {
    Checks.require(Locales.isWellFormed(code), Text.quote(code) + " is not a locale such as en-US");
    return copy(query -> query.locale = Locales.normalize(code));
  }

  /** Sets whether drafts are laid over what is published, in place of the client's setting. */
  public Query preview(boolean drafts) {
    return copy(query -> query.preview = drafts);
  }

  /**
   * Sets the running preview or release, for a CMS that names each, as Prismic does; null for none.
   */
  public Query previewRef(@Nullable String ref) {
    return copy(query -> query.previewRef = Text.orNull(ref));
  }

  /**
   * Sets whether to go past the caches that a client can avoid, for an entry that has only just
   * changed.
   */
  public Query fresh(boolean pastCaches) {
    return copy(query -> query.fresh = pastCaches);
  }

  /** Sets the page of a list, from 1. */
  public Query page(int number) {
    Checks.require(number > 0, "pages count from 1");
    return copy(query -> query.page = number);
  }

  /**
   * Sets the size of a list's pages. The default is 100; past a CMS's limit, that limit applies.
   */
  public Query pageSize(int entries) {
    Checks.require(entries > 0, "a page holds at least 1 entry");
    return copy(query -> query.pageSize = entries);
  }

  /** Returns how entries are chosen. */
  public Kind kind() {
    return kind;
  }

  /** Returns the type, if one was given. */
  public @Nullable String type() {
    return type;
  }

  /** Returns the id, the slug or the query, by its {@link #kind}; empty for a list. */
  public String argument() {
    return argument;
  }

  /** Returns the variables. */
  public Map<String, @Nullable Object> variables() {
    return variables;
  }

  /** Returns the fields to ask for, if this query sets them. */
  public @Nullable String selection() {
    return selection;
  }

  /** Returns the running preview or release, if one was given. */
  public @Nullable String previewRef() {
    return previewRef;
  }

  /** Tells whether caches are to be avoided. */
  public boolean isFresh() {
    return fresh;
  }

  /** Returns the page of a list, from 1. */
  public int page() {
    return page;
  }

  /** Returns the size of a list's pages. */
  public int pageSize() {
    return pageSize;
  }

  /** Returns a client's options under this query's locale and preview. For adapters. */
  public ReadOptions readOptions(ReadOptions usual) {
    ReadOptions.Builder options = usual.toBuilder();
    if (locale != null) {
      options.locale(locale);
    }
    return options.preview(requireNonNullElse(preview, usual.isPreview())).build();
  }

  /** Leaves out all values, so it is safe to log. */
  @Override
  public String toString() {
    return Names.of(kind) + " query" + (type == null ? "" : " for " + Text.quote(type));
  }

  private Query copy(Consumer<Query> change) {
    Query copy = new Query(kind, type, argument);
    copy.variables = variables;
    copy.selection = selection;
    copy.locale = locale;
    copy.preview = preview;
    copy.previewRef = previewRef;
    copy.fresh = fresh;
    copy.page = page;
    copy.pageSize = pageSize;
    change.accept(copy);
    return copy;
  }
}
