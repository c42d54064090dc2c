package dev.colophon.internal.reading;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.InputException;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the entries in a GraphQL answer, whatever the query called them. */
public final class GraphQl {
  private static final Set<String> ENVELOPE = Set.of("data", "errors", "extensions");
  private static final Set<String> PAGING =
      Set.of(
          "__typename",
          "aggregate",
          "count",
          "edges",
          "items",
          "limit",
          "pageInfo",
          "pages",
          "skip",
          "total",
          "totalCount");
  private static final Set<String> IDENTITY_KEYS = Set.of("id", "_id", "sys", "_meta");

  /** An entry, and the name of the query's field that gave it. */
  public record Result(String field, JsonNode entry) {}

  private GraphQl() {}

  /** Tells whether a document has the outer form of a GraphQL answer. */
  public static boolean isAnswer(JsonNode document) {
    JsonNode data = document.path("data");
    return Nodes.hasOnly(document, ENVELOPE)
        && (data.isObject() || (!data.isArray() && document.has("errors")));
  }

  /**
   * Returns the entries of an answer. Errors beside usable data are warnings.
   *
   * @param identityKey the key under which this CMS identifies an entry
   * @throws InputException if there are errors and no data, or the entries are another CMS's
   */
  public static List<Result> results(
      JsonNode answer, String vendor, String identityKey, ReadOptions options) {
    JsonNode data = answer.path("data");
    JsonNode errors = answer.path("errors");
    if (!errors.isEmpty()) {
      String more = errors.size() > 1 ? " (and " + (errors.size() - 1) + " more)" : "";
      String message =
          requireNonNullElse(Nodes.text(errors.path(0), "message"), "no reason given") + more;
      if (data.valueStream().allMatch(JsonNode::isNull)) {
        throw Refusals.vendorError(vendor, null, message);
      }
      options.warn(vendor + " could not answer part of the query: " + Text.oneLine(message));
    }
    List<Result> results = new ArrayList<>();
    data.forEachEntry((field, value) -> collect(field, value, results));
    boolean anyOwn = results.stream().anyMatch(result -> result.entry().has(identityKey));
    for (Result result : results) {
      if (!anyOwn && IDENTITY_KEYS.stream().anyMatch(result.entry()::has)) {
        throw Refusals.foreign(vendor, "entries with " + identityKey, result.entry());
      }
    }
    if (results.isEmpty() && IDENTITY_KEYS.stream().anyMatch(data::has)) {
      throw Refusals.foreign(vendor, "the answer to a query under data", data);
    }
    return results;
  }

  private static void collect(String field, JsonNode value, List<Result> results) {
    if (value.isArray()) {
      value.forEach(item -> collect(field, item, results));
    } else if (Nodes.hasOnly(value, PAGING)) {
      collect(field, value.path("items"), results);
      value.path("edges").forEach(edge -> collect(field, edge.path("node"), results));
    } else if (value.isObject()) {
      results.add(new Result(field, value));
    }
  }
}
