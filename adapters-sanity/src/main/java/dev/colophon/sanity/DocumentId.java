package dev.colophon.sanity;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.internal.reading.Nodes;
import org.jspecify.annotations.Nullable;

/** A document's id without the prefix that marks a draft or a release's version of it. */
record DocumentId(String published, boolean isDraft) {
  private static final String DRAFT = "drafts.";
  private static final String VERSION = "versions.";

  /** Under the drafts perspective only {@code _originalId} keeps the prefix. */
  static @Nullable DocumentId of(JsonNode document) {
    String stored = Nodes.text(document, "_originalId", "_id");
    return stored == null ? null : parse(stored);
  }

  static DocumentId parse(String stored) {
    if (stored.startsWith(DRAFT)) {
      return new DocumentId(stored.substring(DRAFT.length()), true);
    }
    int releaseEnd = stored.startsWith(VERSION) ? stored.indexOf('.', VERSION.length()) : -1;
    return new DocumentId(stored.substring(releaseEnd + 1), releaseEnd > 0);
  }
}
