package dev.colophon.internal.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ContainerNode;
import dev.colophon.content.Asset;
import dev.colophon.content.Block;
import dev.colophon.content.Content;
import dev.colophon.internal.Memo;
import dev.colophon.internal.Names;
import dev.colophon.internal.Text;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One walk through an entry's fields, which gathers its words, blocks, links, assets and media. */
final class EntryScan implements TextSink {
  /** What a field is to the entry. */
  enum Role {
    BODY,
    BLOCKS,
    FEATURED_IMAGE,
    OTHER
  }

  private static final Memo<Optional<Media>> MEDIA_OF_TYPE = new Memo<>(EntryScan::mediaOf);

  private final Dialect dialect;
  private final WordCounter bodyWords = new WordCounter();
  private final WordCounter blockWords = new WordCounter();
  private final List<Block> blocks = new ArrayList<>();
  private final References references = new References();

  private final List<Asset> assets = new ArrayList<>();
  private final Set<Media> media = EnumSet.noneOf(Media.class);
  private final List<JsonNode> scanned = new ArrayList<>();
  private boolean hasFeaturedImage;

  private String field = "";
  private Role role = Role.OTHER;
  private boolean inBlock;

  EntryScan(Dialect dialect) {
    this.dialect = dialect;
  }

  /** Walks a value that lies inside a field, which the walk through that field then passes over. */
  void scanOnce(String name, JsonNode raw, Role valueRole) {
    scan(name, raw, valueRole);
    scanned.add(raw);
  }

  /** Walks one field. */
  void scan(String name, JsonNode raw, Role fieldRole) {
    field = name;
    role = fieldRole;
    JsonNode value = dialect.unwrap(raw);
    if (value.isTextual()) {
      if (role == Role.BODY) {
        dialect.body(value.textValue(), this);
      }
      hasFeaturedImage |= role == Role.FEATURED_IMAGE && !value.textValue().isBlank();
    } else if (dialect.holdsBlocks(value)) {
      scanBlocks(value);
    } else if (value.isContainerNode() && !dialect.richText(value, this)) {
      if (role == Role.BLOCKS || (role == Role.BODY && value.isArray())) {
        scanBlocks(value);
      } else {
        embed(value);
      }
    }
  }

  /** Sets what the walk found. */
  void fill(Content.Builder content) {
    content
        .blocks(blocks)
        .references(references.list())
        .assets(assets)
        .hasFeaturedImage(hasFeaturedImage)
        .hasImages(media.contains(Media.IMAGE))
        .hasVideo(media.contains(Media.VIDEO))
        .hasCode(media.contains(Media.CODE));
  }

  /** Returns the number of words in the body, else in the rich text of the blocks. */
  int wordCount() {
    return bodyWords.count() > 0 ? bodyWords.count() : blockWords.count();
  }

  private void scanBlocks(JsonNode list) {
    for (JsonNode item : Nodes.items(list)) {
      Entry block = item.isObject() ? dialect.block(item) : null;
      if (block == null) {
        embed(item);
      } else {
        block(block, item);
      }
    }
  }

  @Override
  public void text(String text) {
    if (inBlock || role == Role.BODY) {
      (inBlock ? blockWords : bodyWords).text(text);
    }
  }

  @Override
  public void gap() {
    bodyWords.gap();
    blockWords.gap();
  }

  @Override
  public void block(Entry block, JsonNode source) {
    boolean nested = inBlock;
    if (!nested) {
      blocks.add(
          dialect
              .describe(Block.builder(blocks.size() + 1).type(block.type()).id(block.id()), source)
              .build());
    }
    if (block.type() != null) {
      MEDIA_OF_TYPE.of(block.type()).ifPresent(media::add);
    }
    inBlock = true;
    if (!addAsset(source)) {
      embedMembers(source);
    }
    inBlock = nested;
    gap();
  }

  @Override
  public void link(Entry target) {
    link(field, target);
  }

  void link(String name, Entry target) {
    String id = target.id();
    if (id != null && Text.orNull(name) != null) {
      references.add(name, id, target.type());
    }
  }

  @Override
  public void embed(JsonNode raw) {
    if (!(raw instanceof ContainerNode) || scanned.contains(raw)) {
      return;
    }
    JsonNode value = dialect.unwrap(raw);
    if (!value.isContainerNode() || dialect.richText(value, this) || addAsset(value)) {
      return;
    }
    Entry target = value.isObject() ? dialect.link(value) : null;
    if (target != null) {
      link(target);
    } else if (value.isArray()) {
      value.forEach(this::embed);
    } else {
      embedMembers(value);
    }
  }

  @Override
  public void media(Media kind) {
    media.add(kind);
  }

  private void embedMembers(JsonNode object) {
    object.forEachEntry(
        (name, value) -> {
          if (value instanceof ContainerNode && !dialect.isSystemField(name)) {
            embed(value);
          }
        });
  }

  private boolean addAsset(JsonNode value) {
    Asset asset = value.isObject() && !field.isBlank() ? dialect.asset(field, value) : null;
    if (asset == null) {
      return false;
    }
    assets.add(asset);
    Media kind = Assets.media(asset);
    if (role == Role.FEATURED_IMAGE && (kind == Media.IMAGE || asset.mimeType() == null)) {
      hasFeaturedImage = true;
    } else if (kind != null) {
      media.add(kind);
    }
    return true;
  }

  /** A block's fields are often not in the response, but its type's name tells what it shows. */
  private static Optional<Media> mediaOf(String type) {
    String name = Names.fold(type);
    if (name.contains("video") || name.contains("youtube") || name.contains("vimeo")) {
      return Optional.of(Media.VIDEO);
    }
    if (name.contains("image") || name.contains("gallery")) {
      return Optional.of(Media.IMAGE);
    }
    boolean code =
        name.startsWith("code") || name.contains("codeblock") || name.contains("codesnippet");
    return code ? Optional.of(Media.CODE) : Optional.empty();
  }
}
