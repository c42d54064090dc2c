package dev.colophon.contentful;

import static java.util.Objects.requireNonNullElse;

import com.contentful.java.cda.CDAEntry;
import com.contentful.java.cda.CDAMetadata;
import com.contentful.java.cda.CDAResource;
import com.contentful.java.cda.LocalizedResource;
import com.contentful.java.cda.rich.CDARichBlock;
import com.contentful.java.cda.rich.CDARichHyperLink;
import dev.colophon.content.Content;
import dev.colophon.content.ReadOptions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads entries that Contentful's own Java SDK fetched. The SDK, {@code
 * com.contentful.java:java-sdk}, is an optional dependency that only this class needs.
 */
public final class ContentfulSdk {
  private ContentfulSdk() {}

  /** Reads an entry by the usual field names. */
  public static Content read(CDAEntry entry) {
    return read(entry, ReadOptions.defaults());
  }

  /** Reads an entry with your own options. */
  public static Content read(CDAEntry entry, ReadOptions options) {
    List<Object> entries = new ArrayList<>();
    List<Object> assets = new ArrayList<>();
    for (LocalizedResource linked : reachableFrom(entry)) {
      (linked instanceof CDAEntry ? entries : assets).add(asJson(linked));
    }
    return Contentful.reader(options)
        .readOne(
            Map.of(
                "sys",
                Map.of("type", "Array"),
                "items",
                List.of(asJson(entry)),
                "includes",
                Map.of("Entry", entries, "Asset", assets)));
  }

  /** Rebuilds the API's JSON from the raw fields, since {@code getField} drops unresolved links. */
  private static Map<String, Object> asJson(LocalizedResource resource) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    if (resource instanceof CDAEntry entry && entry.contentType() != null) {
      // The SDK forgets the order of the fields, which numbers the blocks.
      entry.contentType().fields().forEach(field -> fields.put(field.id(), null));
    }
    fields.putAll(requireNonNullElse(resource.rawFields(), Map.of()));
    Object locale = resource.attrs().get("locale");
    if (locale != null) {
      // The SDK wraps every field in a locale map, also when the API sent one locale.
      fields.replaceAll(
          (name, value) ->
              value instanceof Map<?, ?> byLocale && byLocale.containsKey(locale)
                  ? byLocale.get(locale)
                  : value);
    }
    CDAMetadata metadata = resource instanceof CDAEntry entry ? entry.metadata() : null;
    List<?> tags =
        metadata == null || metadata.getTags() == null
            ? List.of()
            : metadata.getTags().stream()
                .map(CDAResource::attrs)
                .map(sys -> Map.of("sys", sys))
                .toList();
    return Map.of("sys", resource.attrs(), "fields", fields, "metadata", Map.of("tags", tags));
  }

  private static Set<LocalizedResource> reachableFrom(CDAEntry root) {
    Set<LocalizedResource> found = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Object> pending = new ArrayList<>(List.of(root));
    while (!pending.isEmpty()) {
      Object value = pending.remove(pending.size() - 1);
      if (value instanceof LocalizedResource resource
          && found.add(resource)
          && resource.rawFields() != null) {
        resource.rawFields().keySet().forEach(name -> pending.add(resource.getField(name)));
      } else if (value instanceof Collection<?> items) {
        pending.addAll(items);
      } else if (value instanceof CDARichBlock block) {
        pending.add(block.getContent());
        pending.add(block instanceof CDARichHyperLink link ? link.getData() : null);
      }
    }
    return found;
  }
}
