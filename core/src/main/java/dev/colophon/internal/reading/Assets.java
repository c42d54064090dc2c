package dev.colophon.internal.reading;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.content.Asset;
import dev.colophon.internal.ModelKey;
import java.net.URLConnection;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Assets as GraphQL APIs give them, and media types from file names. */
public final class Assets {
  private static final Set<String> IMAGE_FORMATS =
      Set.of("avif", "gif", "heic", "jpeg", "png", "webp");

  private Assets() {}

  /** Tells a file from any other object that has a {@code url}, such as a button. */
  public static boolean isFile(String field, JsonNode value) {
    String url = value.path("url").textValue();
    if (url == null) {
      return false;
    }
    ModelKey.Usual usual = ModelKey.usual(field);
    return Nodes.hasAny(value, "mimeType", "contentType", "fileName", "filename", "width")
        || (usual != null && usual.key() == ModelKey.FEATURED_IMAGE)
        || requireNonNullElse(mimeType(url), "").startsWith("image/");
  }

  /** Reads a file whose facts have their usual names. */
  public static Asset file(String field, @Nullable String id, JsonNode file) {
    return describe(field, id, file).build();
  }

  /** Like {@link #file}, for an adapter that knows more. */
  public static Asset.Builder describe(String field, @Nullable String id, JsonNode file) {
    String url = Nodes.text(file, "url", "src");
    String name = Nodes.text(file, "fileName", "filename", "originalFilename", "name");
    String mimeType = Nodes.text(file, "mimeType", "contentType");
    return Asset.builder(field)
        .id(id)
        .name(name)
        .url(url)
        .mimeType(mimeType != null ? mimeType : mimeType(name != null ? name : url))
        .size(Nodes.whole(file.path("size")))
        .width(Nodes.integer(file.path("width")))
        .height(Nodes.integer(file.path("height")));
  }

  /** Returns the media type that a file's name or URL suggests. */
  public static @Nullable String mimeType(@Nullable String name) {
    if (name == null) {
      return null;
    }
    int query = name.indexOf('?');
    String path = query < 0 ? name : name.substring(0, query);
    String extension = path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return switch (extension) {
      case "jpg" -> "image/jpeg";
      case "svg" -> "image/svg+xml";
      default ->
          IMAGE_FORMATS.contains(extension)
              ? "image/" + extension
              : URLConnection.guessContentTypeFromName("file." + extension);
    };
  }

  /** Returns what kind of media an asset is; null if it is another file, or too little is known. */
  static TextSink.@Nullable Media media(Asset asset) {
    String type = asset.mimeType();
    if (type == null) {
      return asset.width() == null ? null : TextSink.Media.IMAGE;
    }
    return type.startsWith("image/")
        ? TextSink.Media.IMAGE
        : type.startsWith("video/") ? TextSink.Media.VIDEO : null;
  }
}
