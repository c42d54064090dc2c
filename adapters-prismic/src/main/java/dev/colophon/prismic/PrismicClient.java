package dev.colophon.prismic;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.client.Answer;
import dev.colophon.client.ClientException;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.content.Content;
import dev.colophon.content.Status;
import dev.colophon.internal.Checks;
import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.Values;
import dev.colophon.internal.client.Api;
import dev.colophon.internal.client.GraphQlQueries;
import dev.colophon.internal.client.Request;
import dev.colophon.internal.client.UnusedOptions;
import dev.colophon.internal.client.Window;
import dev.colophon.webhook.ContentChange;
import dev.colophon.webhook.ContentChange.Action;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Searches a repository's documents, or asks its GraphQL API, under the ref that applies. */
final class PrismicClient implements ContentClient {
  private static final Pattern REPOSITORY = Pattern.compile("[A-Za-z0-9][A-Za-z0-9-]*");
  private static final Pattern TYPE = Pattern.compile("[A-Za-z0-9_-]+");
  private static final Pattern REF = Pattern.compile("[!-~]{1,1000}");
  private static final String USUAL_LINKED_FIELDS = "author.name,category.name";
  private static final int LARGEST_PAGE = 100;
  private static final int LONGEST_URL = 2048;
  private static final int MOST_REFS_TRIED = 3;

  private final Api api;
  private final String endpoint;
  private final MasterRef master;

  PrismicClient(String repository, ClientOptions options) {
    UnusedOptions.of(Prismic.VENDOR, options)
        .plurals()
        .environment("each environment of Prismic is a repository; name that instead");
    // It becomes part of the host's name.
    Checks.matching(REPOSITORY, repository, "the name of a Prismic repository");

    api = new Api(Prismic.VENDOR, options, Prismic::reader);
    endpoint = api.endpoint("https://" + repository + ".cdn.prismic.io");
    master = new MasterRef(api, endpoint);
  }

  @Override
  public Answer fetch(Query query) {
    if (query.kind() == Query.Kind.GROQ) {
      throw api.unsupported(query);
    }
    if (query.previewRef() == null && api.readOptions(query).isPreview()) {
      api.readOptions(query)
          .warn("a preview of Prismic needs its ref, so the published documents are read");
    }
    Answer preview = query.previewRef() == null ? null : fetchPreview(query, query.previewRef());
    return preview != null
        ? preview
        : fetchPublished(
            query.preview(false), query.isFresh() ? master.latest() : master.current());
  }

  /** Prismic's call is the same for both actions. Only the search tells them apart. */
  @Override
  public ContentChange complete(ContentChange change) {
    Query query = Query.byId(requireNonNull(change.content().id())).preview(false);
    // Under an older ref, a new document would look unpublished.
    Content found =
        fetchPublished(query, change.ref() != null ? change.ref() : master.latest()).first();
    if (found == null) {
      return ContentChange.builder(change.key(), Action.UNPUBLISH, change.content()).build();
    }
    Content.Builder content = found.toBuilder().status(Status.PUBLISHED);
    change.content().origin().forEach(content::origin);
    return ContentChange.builder(change.key(), Action.PUBLISH, content.build()).build();
  }

  /** The ref comes from a cookie, which outlives its preview. That must not cost the page. */
  private @Nullable Answer fetchPreview(Query query, String ref) {
    try {
      if (REF.matcher(ref).matches()) {
        return fetch(query.preview(true), ref);
      }
    } catch (ClientException e) {
      if (!isAboutRef(e)) {
        throw e;
      }
    }
    api.readOptions(query).warn("Prismic's preview has ended, so the published documents are read");
    return null;
  }

  private Answer fetchPublished(Query query, String firstRef) {
    String ref = firstRef;
    for (int tried = 1; ; tried++) {
      try {
        return fetch(query, ref);
      } catch (ClientException e) {
        String newer = isAboutRef(e) && tried < MOST_REFS_TRIED ? master.after(e) : ref;
        if (newer.equals(ref)) {
          throw e;
        }
        ref = newer;
      }
    }
  }

  private static boolean isAboutRef(ClientException refusal) {
    return refusal.status() == 404 || refusal.status() == 410;
  }

  private Answer fetch(Query query, String ref) {
    String token = api.token(query);
    Window window = Window.of(query, LARGEST_PAGE);
    Request request =
        query.kind() == Query.Kind.GRAPHQL
            ? graphQl(query)
                .header("Prismic-Ref", ref)
                .header("Authorization", token == null ? null : "Token " + token)
            : search(query, window).param("ref", ref).param("access_token", token);
    if (request.urlLength() > LONGEST_URL) {
      throw new ClientException(
          "the query is too long for Prismic, whose limit on a URL is "
              + LONGEST_URL
              + " characters",
          0,
          false);
    }
    return api.fetch(query, request.secret(token), window, "/total_results_size");
  }

  /** Pages are asked for by number: the link in next_page could lead anywhere. */
  private Request search(Query query, Window window) {
    boolean isList = query.kind() == Query.Kind.LIST;
    return Request.to(endpoint, "api", "v2", "documents", "search")
        .param("q", "[" + predicates(query) + "]")
        // Each translation has its own id, and is found only in its own language.
        .param("lang", query.kind() == Query.Kind.ID ? "*" : language(query))
        .param(
            "fetchLinks",
            requireNonNullElse(api.selection(query, query.type()), USUAL_LINKED_FIELDS))
        .param("orderings", isList ? "[document.first_publication_date desc]" : null)
        .param("page", isList ? query.page() : 1)
        .param("pageSize", window.size());
  }

  private static String predicates(Query query) {
    String type =
        query.type() == null
            ? null
            : Checks.matching(TYPE, query.type(), "the id of a Prismic type");
    String ofType = type == null ? "" : at("document.type", type);
    return switch (query.kind()) {
      case ID -> at("document.id", query.argument()) + ofType;
      case SLUG -> at("my." + type + ".uid", query.argument());
      default -> ofType;
    };
  }

  /** Predicates have no variables, so the value is quoted. */
  private static String at(String path, String value) {
    return "[at(" + path + "," + JsonOutput.PLAIN.write(value) + ")]";
  }

  private Request graphQl(Query query) {
    Map<String, @Nullable Object> variables =
        GraphQlQueries.variables(query, Values.sparse().put("locale", language(query)));
    // Indentation would use up the URL. No text in quotes spans lines, unless the quotes are
    // triple.
    String text =
        query.argument().contains("\"\"\"")
            ? query.argument()
            : query.argument().replaceAll("\\n\\s+", "\n");
    return Request.to(endpoint, "graphql")
        .param("query", text)
        .param("variables", variables.isEmpty() ? null : JsonOutput.PLAIN.write(variables));
  }

  private @Nullable String language(Query query) {
    String locale = api.readOptions(query).locale();
    return locale == null ? null : locale.toLowerCase(Locale.ROOT);
  }
}
