package dev.colophon.datocms;

import static dev.colophon.internal.client.GraphQlQueries.lowerFirst;
import static dev.colophon.internal.client.GraphQlQueries.name;
import static dev.colophon.internal.client.GraphQlQueries.upperFirst;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.client.Answer;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Names;
import dev.colophon.internal.Values;
import dev.colophon.internal.client.Api;
import dev.colophon.internal.client.GraphQlQueries;
import dev.colophon.internal.client.Request;
import dev.colophon.internal.client.Window;
import java.util.Map;
import java.util.stream.Collectors;

/** Asks the Content Delivery API. */
final class DatoCmsClient implements ContentClient {
  private static final int LARGEST_PAGE = 500;
  private static final String SYSTEM_FIELDS =
      "id _modelApiKey _status _createdAt _updatedAt _firstPublishedAt";

  private final Api api;

  DatoCmsClient(ClientOptions options) {
    Checks.require(options.token(options.readOptions().preview()) != null, "DatoCMS needs a token");
    api = new Api(DatoCms.VENDOR, options, DatoCms::reader, "X-RateLimit-Reset");
  }

  @Override
  public Answer fetch(Query query) {
    Window window = Window.of(query, LARGEST_PAGE);
    Values.Sparse values =
        Values.sparse().put("locale", GraphQlQueries.locale(api.readOptions(query).locale()));
    Request request =
        switch (query.kind()) {
          case ID -> post(query, byId(query), values.put("id", query.text()).map());
          case SLUG -> post(query, bySlug(query), values.put("slug", query.text()).map());
          case LIST ->
              post(
                  query,
                  list(query),
                  values.put("first", window.size()).put("skip", window.skip()).map());
          case GRAPHQL -> post(query, query.text(), GraphQlQueries.variables(query, values));
          default -> throw api.unsupported(query);
        };
    return api.fetch(query, request, window, "/data/meta/count");
  }

  private String byId(Query query) {
    return GraphQlQueries.typesToSearch(query, DatoCms.VENDOR, api.options()).stream()
        .map(type -> one(query, type, "id: {eq: $id}"))
        .collect(Collectors.joining(" ", "query($id: ItemId, $locale: SiteLocale) { ", " }"));
  }

  private String bySlug(Query query) {
    String type = requireNonNull(query.type());
    String filter = Names.camelCase(name(api.slugField(type))) + ": {eq: $slug}";
    return "query($slug: String, $locale: SiteLocale) { " + one(query, type, filter) + " }";
  }

  private String one(Query query, String type, String filter) {
    return "%s(filter: {%s}, locale: $locale) %s"
        .formatted(lowerFirst(Names.camelCase(name(type))), filter, fields(query, type));
  }

  private String list(Query query) {
    String type = requireNonNull(query.type());
    String all = "all" + upperFirst(Names.camelCase(GraphQlQueries.plural(type, api.options())));
    return "query($first: IntType, $skip: IntType, $locale: SiteLocale) { "
        + all
        + "(first: $first, skip: $skip, locale: $locale, orderBy: [_createdAt_DESC, id_ASC]) "
        + fields(query, type)
        + " meta: _"
        + all
        + "Meta(locale: $locale) { count } }";
  }

  private String fields(Query query, String type) {
    return "{ " + SYSTEM_FIELDS + " " + requireNonNullElse(api.selection(query, type), "") + "\n}";
  }

  private Request post(Query query, String text, Map<String, ?> variables) {
    boolean preview = api.readOptions(query).preview();
    Request request =
        Request.to(api.endpoint("https://graphql.datocms.com"), "")
            .bearer(api.options().token(preview))
            .header("X-Environment", api.options().environment())
            // DatoCMS refuses "false".
            .header("X-Include-Drafts", preview ? "true" : null);
    return GraphQlQueries.post(request, text, variables);
  }
}
