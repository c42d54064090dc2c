package dev.colophon.internal;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * Makes the nodes of one input, in less memory than Jackson's own factory. Links can point anywhere
 * in a response, so all of its tree stays alive while it is read, and the collector must copy it.
 */
final class CompactNodes extends JsonNodeFactory {
  private static final long serialVersionUID = 1L;
  private static final int TEXTS_OF_A_SMALL_INPUT = 10_000;
  private static final int LONGEST_SHARED = 32;
  private static final int REMEMBERED = 1024;

  private int texts;
  private @Nullable TextNode @Nullable [] recent;

  @Override
  public ObjectNode objectNode() {
    return JsonInput.newObject();
  }

  /** In a large input, short texts such as type names and links repeat, and share one node. */
  @Override
  public TextNode textNode(String text) {
    if (recent == null) {
      recent = ++texts > TEXTS_OF_A_SMALL_INPUT ? new TextNode[REMEMBERED] : null;
    } else if (text.length() <= LONGEST_SHARED) {
      int slot = text.hashCode() & (REMEMBERED - 1);
      TextNode known = recent[slot];
      if (known == null || !known.textValue().equals(text)) {
        known = super.textNode(text);
        recent[slot] = known;
      }
      return known;
    }
    return super.textNode(text);
  }
}
