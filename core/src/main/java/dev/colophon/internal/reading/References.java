package dev.colophon.internal.reading;

import dev.colophon.content.Reference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An entry's links in their order, with each target once for each field. */
final class References {
  private static final int MOST_SEARCHED = 16;

  private final List<Reference> references = new ArrayList<>();
  private final Map<String, Set<String>> laterIdsByField = new HashMap<>();

  void add(String field, String id, @Nullable String type) {
    // Most entries have a few links, for which a search is cheaper than a set.
    for (int i = 0; i < Math.min(references.size(), MOST_SEARCHED); i++) {
      if (references.get(i).id().equals(id) && references.get(i).field().equals(field)) {
        return;
      }
    }
    if (references.size() < MOST_SEARCHED
        || laterIdsByField.computeIfAbsent(field, unused -> new HashSet<>()).add(id)) {
      references.add(Reference.builder(field, id).type(type).build());
    }
  }

  List<Reference> list() {
    return references;
  }
}
