package dev.colophon.contentful;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.internal.reading.Nodes;
import org.jspecify.annotations.Nullable;

/** What the {@code sys} object of an entry, asset or link says of it. */
final class Sys {
  private Sys() {}

  /** Returns {@code Entry}, {@code Asset}, {@code Link} and so on; "" if there is none. */
  static String kind(JsonNode resource) {
    return Nodes.kind(Nodes.member(resource, "sys"), "type");
  }

  static @Nullable String id(JsonNode resource) {
    return Nodes.text(Nodes.member(resource, "sys"), "id");
  }

  /**
   * Returns the content type's id. GraphQL gives it with a capital: {@code BlogPost} for {@code
   * blogPost}.
   */
  static @Nullable String contentType(JsonNode entry) {
    String typename = Nodes.text(entry.path("__typename"));
    return typename == null
        ? id(entry.path("sys").path("contentType"))
        : Character.toLowerCase(typename.charAt(0)) + typename.substring(1);
  }
}
