package dev.colophon.hygraph;

import static dev.colophon.internal.client.GraphQlQueries.lowerFirst;
import static dev.colophon.internal.client.GraphQlQueries.name;
import static dev.colophon.internal.client.GraphQlQueries.upperFirst;
import static java.util.Objects.requireNonNull;

import dev.colophon.client.Answer;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.Checks;
import dev.colophon.internal.client.Api;
import dev.colophon.internal.client.GraphQlQueries;
import dev.colophon.internal.client.Request;
import dev.colophon.internal.client.Schema;
import dev.colophon.internal.client.Window;
import java.net.URI;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks the Content API, which also takes mutations. */
final class HygraphClient implements ContentClient {
  private static final int LARGEST_PAGE = 100;
  private static final String SYSTEM_FIELDS = "__typename id stage createdAt updatedAt publishedAt";

  // Only the published copy tells whether a draft holds edits.
  private static final String OTHER_STAGES = " documentInStages { stage updatedAt publishedAt }";

  private static final Set<String> NOT_CONTENT =
      Set.of(
          "createdAt",
          "createdBy",
          "documentInStages",
          "history",
          "id",
          "localizations",
          "publishedAt",
          "publishedBy",
          "scheduledIn",
          "stage",
          "updatedAt",
          "updatedBy");
  private static final Set<String> OF_LINKS =
      Set.of(
          "id",
          "title",
          "name",
          "headline",
          "slug",
          "url",
          "fileName",
          "mimeType",
          "size",
          "width",
          "height",
          "raw",
          "json");

  private final Api api;
  private final Schema schema;
  private final String endpoint;

  HygraphClient(String url, ClientOptions options) {
    api = new Api(Hygraph.VENDOR, options, Hygraph::reader);
    endpoint = inEnvironment(URI.create(api.endpoint(url)), options.environment());
    schema = new Schema(api, field -> !NOT_CONTENT.contains(field), OF_LINKS);
  }

  /** The environment is the last part of the URL. */
  private static String inEnvironment(URI url, @Nullable String environment) {
    if (environment == null) {
      return url.toString();
    }
    Checks.require(url.getPath().length() > 1, "Hygraph's endpoint must end in an environment");
    return url.toString().replaceFirst("[^/]+/*$", environment);
  }

  @Override
  public Answer fetch(Query query) {
    if (query.kind() == Query.Kind.ID && query.type() == null) {
      return inAnyType(query);
    }
    Window window = Window.of(query, LARGEST_PAGE);
    Request request =
        switch (query.kind()) {
          case ID -> post(query, byId(query), Map.of("id", query.argument()));
          case SLUG -> post(query, bySlug(query), Map.of("slug", query.argument()));
          case LIST ->
              post(query, list(query), Map.of("first", window.size(), "skip", window.skip()));
          case GRAPHQL -> post(query, query.argument(), query.variables());
          default -> throw api.unsupported(query);
        };
    return api.fetch(query, request, window, "/data/page/aggregate/count");
  }

  private Answer inAnyType(Query query) {
    String probe = "query($id: ID!) { node(id: $id) { __typename id } }";
    return GraphQlQueries.inFoundType(
        this, query, api.fetch(query, post(query, probe, Map.of("id", query.argument()))));
  }

  private String byId(Query query) {
    String type = requireNonNull(query.type());
    return "query($id: ID!) { %s(where: {id: $id}) %s }"
        .formatted(lowerFirst(name(type)), fields(query, type));
  }

  /** The query for one entry takes only unique fields, which a translated slug is not. */
  private String bySlug(Query query) {
    String type = requireNonNull(query.type());
    return "query($slug: String!) { %s(where: {%s: $slug}, first: 1) %s }"
        .formatted(plural(type), name(api.slugField(type)), fields(query, type));
  }

  private String list(Query query) {
    String type = requireNonNull(query.type());
    return "query($first: Int!, $skip: Int!) { page: "
        + plural(type)
        + "Connection(first: $first, skip: $skip, orderBy: createdAt_DESC) { edges { node "
        + fields(query, type)
        + " } aggregate { count } } }";
  }

  private String plural(String type) {
    return lowerFirst(GraphQlQueries.plural(type, api.options()));
  }

  private String fields(Query query, String type) {
    String stages = api.readOptions(query).isPreview() ? OTHER_STAGES : "";
    return schema.fields(
        SYSTEM_FIELDS + stages, api.selection(query, type), upperFirst(type), () -> request(query));
  }

  private Request post(Query query, String text, Map<String, ?> variables) {
    return GraphQlQueries.post(request(query), text, variables);
  }

  private Request request(Query query) {
    ReadOptions asked = api.readOptions(query);
    return Request.to(endpoint)
        .bearer(api.token(query))
        // The default stage is a setting of the token, and may be the draft.
        .header("gcms-stage", asked.isPreview() ? "DRAFT" : "PUBLISHED")
        .header("gcms-locales", locales(asked));
  }

  /** Returns the order in which Hygraph falls back. */
  private static @Nullable String locales(ReadOptions asked) {
    if (asked.locale() == null) {
      return null;
    }
    return Stream.of(asked.locale(), asked.defaultLocale())
        .filter(Objects::nonNull)
        .distinct()
        .map(GraphQlQueries::locale)
        .collect(Collectors.joining(","));
  }
}
