package dev.colophon.internal.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import org.jspecify.annotations.Nullable;

/**
 * An entry, or the target of a link. Its fields are a missing node when the response does not hold
 * them.
 */
public record Entry(@Nullable String id, @Nullable String type, JsonNode fields) {
  /** Returns a target of which only the id is known. */
  public static Entry unresolved(@Nullable String id) {
    return new Entry(id, null, MissingNode.getInstance());
  }
}
