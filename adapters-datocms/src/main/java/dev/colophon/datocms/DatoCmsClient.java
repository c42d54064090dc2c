package dev.colophon.datocms;

import static dev.colophon.internal.client.GraphQlQueries.lowerFirst;
import static dev.colophon.internal.client.GraphQlQueries.name;
import static dev.colophon.internal.client.GraphQlQueries.upperFirst;
import static java.util.Objects.requireNonNull;

import dev.colophon.client.Answer;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.Names;
import dev.colophon.internal.Values;
import dev.colophon.internal.client.Api;
import dev.colophon.internal.client.GraphQlQueries;
import dev.colophon.internal.client.Request;
import dev.colophon.internal.client.Schema;
import dev.colophon.internal.client.Window;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Asks the Content Delivery API. */
final class DatoCmsClient implements ContentClient {
  private static final int LARGEST_PAGE = 500;
  private static final String SYSTEM_FIELDS =
      "id _modelApiKey _status _createdAt _updatedAt _firstPublishedAt";

  private static final String LOCALES = "$locale: SiteLocale, $fallback: [SiteLocale!]";
  private static final String RECORD = "Record";
  private static final Set<String> OF_LINKS =
      Set.of(
          "id",
          "_modelApiKey",
          "title",
          "name",
          "headline",
          "description",
          "slug",
          "url",
          "filename",
          "mimeType",
          "size",
          "width",
          "height",
          "value");

  private final Api api;
  private final Schema schema;

  DatoCmsClient(ClientOptions options) {

    api = new Api(DatoCms.VENDOR, options, DatoCms::reader, "X-RateLimit-Reset");
    api.requireToken();
    schema = new Schema(api, field -> !field.startsWith("_") && !field.equals("id"), OF_LINKS);
  }

  @Override
  public Answer fetch(Query query) {
    if (query.kind() == Query.Kind.ID && query.type() == null) {
      return inAnyType(query);
    }
    Window window = Window.of(query, LARGEST_PAGE);
    Values.Sparse values = locales(api.readOptions(query));
    Request request =
        switch (query.kind()) {
          case ID -> post(query, byId(query), values.put("id", query.argument()).map());
          case SLUG -> post(query, bySlug(query), values.put("slug", query.argument()).map());
          case LIST ->
              post(
                  query,
                  list(query),
                  values.put("first", window.size()).put("skip", window.skip()).map());
          case GRAPHQL -> post(query, query.argument(), GraphQlQueries.variables(query, values));
          default -> throw api.unsupported(query);
        };
    return api.fetch(query, request, window, "/data/meta/count");
  }

  private static Values.Sparse locales(ReadOptions asked) {
    String fallback = GraphQlQueries.locale(asked.defaultLocale());
    return Values.sparse()
        .put("locale", GraphQlQueries.locale(asked.locale()))
        .put("fallback", fallback == null ? null : List.of(fallback));
  }

  /** No query spans the models, so this asks each model that has many records, all at once. */
  private Answer inAnyType(Query query) {
    String probe =
        schema.members("Query", () -> request(query)).stream()
            .filter(field -> field.type().equals(upperFirst(field.name()) + RECORD))
            .filter(field -> field.arguments().contains("filter"))
            .map(field -> field.name() + "(filter: {id: {eq: $id}}) { id _modelApiKey }")
            .collect(Collectors.joining(" ", "query($id: ItemId) { ", " }"));
    return GraphQlQueries.inFoundType(
        this, query, api.fetch(query, post(query, probe, Map.of("id", query.argument()))));
  }

  private String byId(Query query) {
    return "query($id: ItemId, "
        + LOCALES
        + ") { "
        + one(query, requireNonNull(query.type()), "id: {eq: $id}")
        + " }";
  }

  private String bySlug(Query query) {
    String type = requireNonNull(query.type());
    String filter = Names.camelCase(name(api.slugField(type))) + ": {eq: $slug}";
    return "query($slug: String, " + LOCALES + ") { " + one(query, type, filter) + " }";
  }

  private String one(Query query, String type, String filter) {
    return "%s(filter: {%s}, locale: $locale, fallbackLocales: $fallback) %s"
        .formatted(lowerFirst(Names.camelCase(name(type))), filter, fields(query, type));
  }

  private String list(Query query) {
    String type = requireNonNull(query.type());
    String all = "all" + upperFirst(Names.camelCase(GraphQlQueries.plural(type, api.options())));
    return "query($first: IntType, $skip: IntType, "
        + LOCALES
        + ") { "
        + all
        + "(first: $first, skip: $skip, locale: $locale, fallbackLocales: $fallback,"
        + " orderBy: [_createdAt_DESC, id_ASC]) "
        + fields(query, type)
        + " meta: _"
        + all
        + "Meta(locale: $locale) { count } }";
  }

  private String fields(Query query, String type) {
    String record = upperFirst(Names.camelCase(type)) + RECORD;
    return schema.fields(SYSTEM_FIELDS, api.selection(query, type), record, () -> request(query));
  }

  private Request post(Query query, String text, Map<String, ?> variables) {
    return GraphQlQueries.post(request(query), text, variables);
  }

  private Request request(Query query) {
    boolean preview = api.readOptions(query).isPreview();
    return Request.to(api.endpoint("https://graphql.datocms.com"), "")
        .bearer(api.token(query))
        .header("X-Environment", api.options().environment())
        // DatoCMS refuses "false".
        .header("X-Include-Drafts", preview ? "true" : null);
  }
}
