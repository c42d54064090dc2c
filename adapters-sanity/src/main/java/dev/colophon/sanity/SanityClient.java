package dev.colophon.sanity;

import dev.colophon.client.Answer;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.Checks;
import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.Values;
import dev.colophon.internal.client.Api;
import dev.colophon.internal.client.GraphQlQueries;
import dev.colophon.internal.client.Request;
import dev.colophon.internal.client.UnusedOptions;
import dev.colophon.internal.client.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks a dataset in GROQ, or its deployed GraphQL API. */
final class SanityClient implements ContentClient {
  private static final Pattern PROJECT = Pattern.compile("[a-z0-9][a-z0-9-]*");
  private static final Pattern DATASET = Pattern.compile("~?[a-z0-9][a-z0-9_-]*");
  private static final String API_VERSION = "v2025-02-19";
  private static final int LARGEST_PAGE = 1000;
  private static final int LONGEST_URL = 11_264;

  // Following what is no reference would turn a plain name into null.
  private static final String USUAL_PROJECTION =
      "..., defined(author._ref) => {author->}, defined(category._ref) => {category->},"
          + " defined(authors[0]._ref) => {authors[]->},"
          + " defined(categories[0]._ref) => {categories[]->}, defined(tags[0]._ref) => {tags[]->}";
  private static final String SYSTEM_FIELDS =
      "_id, _originalId, _type, _rev, _createdAt, _updatedAt, ";

  private final String projectId;
  private final String dataset;
  private final Api api;

  SanityClient(String projectId, String dataset, ClientOptions options) {
    UnusedOptions.of(Sanity.VENDOR, options)
        .plurals()
        .environment("Sanity has no environments; name another dataset");
    // It becomes part of the host's name.
    this.projectId = Checks.matching(PROJECT, projectId, "the id of a Sanity project");
    this.dataset = Checks.matching(DATASET, dataset, "the name of a Sanity dataset");

    api = new Api(Sanity.VENDOR, options, Sanity::reader);
  }

  @Override
  public Answer fetch(Query query) {
    ReadOptions asked = api.readOptions(query);
    String token = api.token(query);
    // Without one, Sanity would answer as if there were no drafts.
    Checks.require(token != null || !asked.isPreview(), "Sanity shows drafts only to a token");
    Window window = Window.of(query, LARGEST_PAGE);
    Map<String, @Nullable Object> own =
        GraphQlQueries.variables(query, Values.sparse().put("locale", asked.locale()));
    Request request =
        switch (query.kind()) {
          case ID, SLUG, LIST -> lookUp(query, window);
          case GROQ -> groq(query, query.argument(), own);
          case GRAPHQL ->
              GraphQlQueries.post(
                  start(query, "graphql", dataset, "default"), query.argument(), own);
        };
    return api.fetch(query, request.bearer(token), window, "/result/total");
  }

  private Request lookUp(Query query, Window window) {
    Values.Sparse params = Values.sparse().put("type", query.type());
    String documents = "*[" + String.join(" && ", conditions(query, params)) + "]";
    String fields = api.selection(query, query.type());
    String projection = "{" + (fields == null ? USUAL_PROJECTION : SYSTEM_FIELDS + fields) + "}";
    if (query.kind() != Query.Kind.LIST) {
      return groq(query, documents + "[0]" + projection, params.map());
    }
    String page = documents + " | order(_createdAt desc, _id asc)[$start...$end]" + projection;
    return groq(
        query,
        "{\"entries\": " + page + ", \"total\": count(" + documents + ")}",
        params.put("start", window.skip()).put("end", window.end()).map());
  }

  /** Returns the parts of the filter, and adds the values that they name. */
  private List<String> conditions(Query query, Values.Sparse params) {
    List<String> conditions = new ArrayList<>();
    if (query.type() != null) {
      conditions.add("_type == $type");
    }
    if (query.kind() == Query.Kind.ID) {
      conditions.add("_id == $id");
      params.put("id", query.argument());
      return conditions;
    }
    if (query.kind() == Query.Kind.SLUG) {
      String field = api.slugField(query.type());
      conditions.add("(" + field + ".current == $slug || " + field + " == $slug)");
      params.put("slug", query.argument());
    }
    String locale = api.readOptions(query).locale();
    if (locale != null) {
      // A document that is translated field by field has no language.
      conditions.add("(!defined(language) || language in $languages)");
      params.put(
          "languages",
          Stream.of(locale, locale.replace('-', '_'), locale.replaceFirst("-.*", ""))
              .distinct()
              .toList());
    }
    return conditions;
  }

  private Request groq(Query query, String groq, Map<String, ?> params) {
    Supplier<Request> start =
        () -> start(query, "data", "query", dataset).param("returnQuery", false);
    Request get = start.get().param("query", groq);
    params.forEach((name, value) -> get.param("$" + name, JsonOutput.PLAIN.write(value)));
    return get.urlLength() < LONGEST_URL
        ? get
        : start.get().json(Map.of("query", groq, "params", params));
  }

  private Request start(Query query, String... path) {
    boolean preview = api.readOptions(query).isPreview();
    String host = preview || query.isFresh() ? "api" : "apicdn";
    String endpoint = api.endpoint("https://" + projectId + "." + host + ".sanity.io");
    return Request.to(
            endpoint, Stream.concat(Stream.of(API_VERSION), Stream.of(path)).toArray(String[]::new))
        .param("perspective", preview ? "drafts" : "published");
  }
}
