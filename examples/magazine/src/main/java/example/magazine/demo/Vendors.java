package example.magazine.demo;

import example.magazine.demo.StandIns.Call;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Answers a list or a look-up by slug as each CMS would, from the entries in {@code stand-ins/}.
 */
final class Vendors {
  private static final String DRAFT = "drafts.";
  private static final Pattern PRISMIC_UID = Pattern.compile("uid,(\".*\")");

  private final List<JsonNode> contentful = load("contentful");
  private final List<JsonNode> sanity = load("sanity");
  private final List<JsonNode> prismic = load("prismic");
  private final List<JsonNode> datoCms = load("datocms");
  private final List<JsonNode> hygraph = load("hygraph");

  Object contentful(Call call) {
    List<JsonNode> found = having(contentful, "/fields/slug", call.query().get("fields.slug"));
    return Map.of(
        "sys",
        Map.of("type", "Array"),
        "total",
        found.size(),
        "skip",
        0,
        "limit",
        100,
        "items",
        found);
  }

  synchronized Object sanity(Call call) {
    String slug = unquote(call.query().get("$slug"));
    boolean withDrafts = "drafts".equals(call.query().get("perspective"));
    List<JsonNode> found =
        having(having(sanity, "/_type", unquote(call.query().get("$type"))), "/slug/current", slug)
            .stream()
            .filter(document -> withDrafts || !document.path("_id").asString().startsWith(DRAFT))
            .toList();
    return Collections.singletonMap(
        "result", slug == null ? Map.of("entries", found, "total", found.size()) : first(found));
  }

  /** Publishes Sanity's one draft, or a new revision of it, and returns the document. */
  synchronized JsonNode publishDraft() {
    ObjectNode document = (ObjectNode) having(sanity, "/slug/current", "first-tomatoes").get(0);
    String now = Instant.now().toString();
    return document
        .put("_id", "tomatoes")
        .put("_rev", UUID.randomUUID().toString())
        .put("_updatedAt", now)
        .put("publishedAt", now)
        .deepCopy();
  }

  Object prismic(Call call) {
    if (!call.path().endsWith("/search")) {
      return Map.of(
          "refs", List.of(Map.of("id", "master", "ref", "ZfKmasterAAA", "isMasterRef", true)));
    }
    Matcher uid = PRISMIC_UID.matcher(call.query().getOrDefault("q", ""));
    List<JsonNode> found = having(prismic, "/uid", uid.find() ? unquote(uid.group(1)) : null);
    return Map.of(
        "page", 1, "total_pages", 1, "total_results_size", found.size(), "results", found);
  }

  Object datoCms(Call call) {
    String slug = call.body().at("/variables/slug").asString(null);
    List<JsonNode> found = having(datoCms, "/slug", slug);
    return Map.of(
        "data",
        slug == null
            ? Map.of("allArticles", found, "meta", Map.of("count", found.size()))
            : Collections.singletonMap("article", first(found)));
  }

  Object hygraph(Call call) {
    String slug = call.body().at("/variables/slug").asString(null);
    List<JsonNode> found = having(hygraph, "/slug", slug);
    Object page =
        Map.of(
            "edges",
            found.stream().map(node -> Map.of("node", node)).toList(),
            "aggregate",
            Map.of("count", found.size()));
    return Map.of("data", slug == null ? Map.of("page", page) : Map.of("articles", found));
  }

  /** Returns the entries with a value at a JSON pointer; all of them for null. */
  private static List<JsonNode> having(
      List<JsonNode> entries, String pointer, @Nullable String value) {
    return entries.stream()
        .filter(each -> value == null || each.at(pointer).asString().equals(value))
        .toList();
  }

  private static @Nullable JsonNode first(List<JsonNode> entries) {
    return entries.isEmpty() ? null : entries.get(0);
  }

  private static @Nullable String unquote(@Nullable String json) {
    return json == null ? null : JsonMapper.shared().readValue(json, String.class);
  }

  private static List<JsonNode> load(String cms) {
    return JsonMapper.shared()
        .readTree(Vendors.class.getResourceAsStream("/stand-ins/" + cms + ".json"))
        .valueStream()
        .toList();
  }
}
