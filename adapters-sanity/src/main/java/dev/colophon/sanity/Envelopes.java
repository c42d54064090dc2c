package dev.colophon.sanity;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.InputException;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.reading.GraphQl;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.Refusals;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Takes the documents out of each of Sanity's response shapes. */
final class Envelopes {
  private static final String EXPECTED = "a query's result, documents, or a GraphQL answer";
  private static final Set<String> VALUE_TYPES =
      Set.of("block", "file", "image", "reference", "slug", "span");

  private Envelopes() {}

  static List<JsonNode> open(JsonNode envelope, ReadOptions options) {
    if (Nodes.hasAny(envelope, "_id", "_type")) {
      return List.of(envelope);
    }
    if (envelope.has("error")) {
      throw error(envelope);
    }
    if (GraphQl.isAnswer(envelope)) {
      return GraphQl.results(envelope, Sanity.VENDOR, "_id", options).stream()
          .map(GraphQl.Result::entry)
          .toList();
    }
    List<JsonNode> documents = new ArrayList<>();
    if (envelope.has("result")) {
      collect(envelope.path("result"), documents);
    } else if (envelope.path("documents").isArray()
        && !envelope.path("documents").path(0).isTextual()) {
      collect(envelope.path("documents"), documents);
    } else if (!envelope.has("nextCursor")) {
      // With no envelope to vouch for it, each object must look like a document.
      collect(envelope, documents);
      for (JsonNode document : documents) {
        if (!Nodes.hasAny(document, "_id", "_type")
            && (isWrapper(envelope)
                || !hasOwnName(document)
                || Nodes.hasAny(document, "id", "sys"))) {
          throw Refusals.foreign(
              Sanity.VENDOR, EXPECTED, envelope.isObject() ? envelope : document);
        }
      }
      if (documents.isEmpty() && !(envelope.isArray() && envelope.isEmpty())) {
        throw Refusals.foreign(Sanity.VENDOR, EXPECTED, envelope);
      }
    }
    return documents;
  }

  private static InputException error(JsonNode envelope) {
    JsonNode error = envelope.path("error");
    return error.isObject()
        ? Refusals.vendorError(
            Sanity.VENDOR, Nodes.text(error, "type"), Nodes.text(error, "description"))
        : Refusals.vendorError(Sanity.VENDOR, Nodes.text(error), Nodes.text(envelope, "message"));
  }

  /**
   * A projection may wrap its documents in an object, or leave out their {@code _id} and {@code
   * _type}.
   */
  private static void collect(JsonNode result, List<JsonNode> documents) {
    if (result.isArray()) {
      result.forEach(item -> collect(item, documents));
    } else if (isWrapper(result)) {
      result
          .valueStream()
          .filter(Envelopes::holdsDocuments)
          .forEach(value -> collect(value, documents));
    } else if (!Nodes.isEmpty(result.path("_id"))
        || result.valueStream().anyMatch(value -> !Nodes.isEmpty(value))) {
      documents.add(result);
    }
  }

  private static boolean isWrapper(JsonNode value) {
    return value.isObject()
        && !Nodes.hasAny(value, "_id", "_type")
        && !hasOwnName(value)
        && value
            .valueStream()
            .anyMatch(member -> holdsDocuments(member) || (member.isArray() && member.isEmpty()));
  }

  private static boolean holdsDocuments(JsonNode value) {
    if (value.isArray()) {
      return value.valueStream().anyMatch(Envelopes::holdsDocuments);
    }
    boolean typed =
        value.has("_type")
            && !value.has("_key")
            && !VALUE_TYPES.contains(Nodes.kind(value, "_type"));
    return value.has("_id")
        || typed
        || (!value.has("_type") && Nodes.hasAny(value, "title", "slug"))
        || (value.isObject() && isWrapper(value));
  }

  private static boolean hasOwnName(JsonNode object) {
    return Nodes.hasAny(object, "title", "name", "headline", "slug");
  }
}
