package dev.colophon.sanity;

import com.fasterxml.jackson.databind.JsonNode;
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
    Matcher parts = parts(id);
    if (parts == null && !value.has("_sanityAsset") && !value.path("asset").isObject()) {
      return null;
    }
    JsonNode document = documents.getOrDefault(id, asset);
    JsonNode file = Nodes.overlay(document.path("metadata").path("dimensions"), document);
    Asset.Builder described = Assets.describe(field, id, file);
    if (parts != null) {
      String mimeType = file.hasNonNull("mimeType") ? null : Assets.mimeType(parts.group("format"));
      if (mimeType != null) {
        described.mimeType(mimeType);
      }
      String width = parts.group("width");
      if (width != null) {
        described.width(Integer.parseInt(width)).height(Integer.parseInt(parts.group("height")));
      }
    }
    return described.build();
  }

  /** Returns null for an id that is no asset's. */
  private static @Nullable Matcher parts(@Nullable String id) {
    if (id == null || !(id.startsWith("image-") || id.startsWith("file-"))) {
      return null;
    }
    Matcher parts = ID.matcher(id);
    return parts.matches() ? parts : null;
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
