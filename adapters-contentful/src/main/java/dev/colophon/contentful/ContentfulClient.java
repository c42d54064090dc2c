package dev.colophon.contentful;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.client.Answer;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Values;
import dev.colophon.internal.client.Api;
import dev.colophon.internal.client.GraphQlQueries;
import dev.colophon.internal.client.Request;
import dev.colophon.internal.client.UnusedOptions;
import dev.colophon.internal.client.Window;
import java.util.regex.Pattern;

/** Asks the Delivery and Preview APIs for entries, and the GraphQL API a caller's own query. */
final class ContentfulClient implements ContentClient {
  private static final Pattern SPACE = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]*");
  private static final int LARGEST_PAGE = 1000;

  // Deep enough for the picture of an entry's author.
  private static final int LINK_DEPTH = 2;

  private final String spaceId;
  private final String environment;
  private final Api api;

  ContentfulClient(String spaceId, ClientOptions options) {
    UnusedOptions.of(Contentful.VENDOR, options).plurals();
    this.spaceId = Checks.matching(SPACE, spaceId, "the id of a Contentful space");

    environment = requireNonNullElse(options.environment(), "master");
    api = new Api(Contentful.VENDOR, options, Contentful::reader, "X-Contentful-RateLimit-Reset");
    api.requireToken();
  }

  @Override
  public Answer fetch(Query query) {
    Window window = Window.of(query, LARGEST_PAGE);
    Request request =
        switch (query.kind()) {
          // The path entries/{id} would leave out the linked entries.
          case ID -> entries(query, window).param("sys.id", query.argument());
          case SLUG ->
              entries(query, window)
                  .param("fields." + api.slugField(query.type()), query.argument());
          case LIST ->
              entries(query, window)
                  .param("order", "-sys.createdAt,sys.id")
                  .param("skip", window.skip());
          case GRAPHQL -> graphQl(query);
          default -> throw api.unsupported(query);
        };
    return api.fetch(query, request.bearer(api.token(query)), window, "/total");
  }

  private Request entries(Query query, Window window) {
    ReadOptions asked = api.readOptions(query);
    // Contentful selects fields only within a type.
    String fields = query.type() == null ? null : api.selection(query, query.type());
    return Request.to(
            host(asked.isPreview() ? "preview" : "cdn"),
            "spaces",
            spaceId,
            "environments",
            environment,
            "entries")
        .param("content_type", query.type())
        .param("select", fields == null ? null : "sys,metadata," + fields)
        .param("locale", asked.locale())
        .param("include", LINK_DEPTH)
        .param("limit", window.size());
  }

  private Request graphQl(Query query) {
    ReadOptions asked = api.readOptions(query);
    return GraphQlQueries.post(
        Request.to(
            host("graphql"), "content", "v1", "spaces", spaceId, "environments", environment),
        query.argument(),
        GraphQlQueries.variables(
            query,
            Values.sparse().put("locale", asked.locale()).put("preview", asked.isPreview())));
  }

  /** Each region has a host for each API. Any other endpoint stands in for all three. */
  private String host(String name) {
    return api.endpoint("https://cdn.contentful.com")
        .replaceFirst("^https://cdn(?=(\\.[a-z]+)?\\.contentful\\.com/?$)", "https://" + name);
  }
}
