package dev.colophon.sanity;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colophon.content.Asset;
import dev.colophon.internal.reading.Assets;
import dev.colophon.internal.reading.Nodes;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads image and file fields. An asset's id spells out its size and format, so it needs no
 * look-up.
 */
final class SanityAssets {
  private static final Pattern ID =
      Pattern.compile(
          "(?:image-\\w+-(?<width>\\d{1,9})x(?<height>\\d{1,9})|file-[0-9A-Za-z]{16,})-(?<format>\\w+)");
  private static final Pattern ARCHIVED =
      Pattern.compile("(?<kind>image|file)@.*/(?<name>[^/]+)\\.(?<format>\\w+)");

  private SanityAssets() {}

  static @Nullable Asset read(String field, JsonNode value, Map<String, JsonNode> documents) {
    JsonNode asset = value.has("asset") ? value.path("asset") : value;
    String id =
        value.has("_sanityAsset")
            ? idInArchive(Nodes.kind(value, "_sanityAsset"))
            : Nodes.text(asset, "_ref", "_id");
    Matcher parts = ID.matcher(id == null ? "" : id);
    boolean wellFormed = parts.matches();
    if (!wellFormed && !value.has("_sanityAsset") && !value.path("asset").isObject()) {
      return null;
    }
    JsonNode document = documents.getOrDefault(id, asset);
    ObjectNode file = Nodes.merge(document.path("metadata").path("dimensions"), document);
    if (wellFormed) {
      if (!file.hasNonNull("mimeType")) {
        file.put("mimeType", Assets.mimeType(parts.group("format")));
      }
      if (parts.group("width") != null) {
        file.put("width", Integer.parseInt(parts.group("width")))
            .put("height", Integer.parseInt(parts.group("height")));
      }
    }
    return Assets.file(field, id, file);
  }

  /**
   * An export archive names a file, {@code image@file://./images/abc-8x6.png}, in the id's place.
   */
  private static @Nullable String idInArchive(String location) {
    Matcher parts = ARCHIVED.matcher(location);
    return parts.matches()
        ? parts.group("kind") + "-" + parts.group("name") + "-" + parts.group("format")
        : null;
  }
}
