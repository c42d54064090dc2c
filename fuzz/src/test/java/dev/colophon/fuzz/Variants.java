package dev.colophon.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.colophon.InputException;
import dev.colophon.internal.JsonInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Makes from one input what changes of single bytes seldom reach: JSON that is still valid but has
 * another shape, and text with one part repeated thousands of times. The input seeds the choices,
 * so a saved one fails in the same way again.
 */
final class Variants {
  private static final int EDITED_COPIES = 4;
  private static final int STRETCHED_LENGTH = 30_000;
  private static final int LONGEST_SHOWN = 4000;
  private static final JsonNode ODD_VALUES =
      JsonInput.readOne(
          """
      [null, true, false, {}, [], [null], [[]], [{}], {"": null}, "", " ", "0", "-1", "\\u200b", "\\ud800", "\\n", "<p>", "a@b.cd",
       0, -1, 0.5, 0.001, 2147483647, 2147483648, 9223372036854775807, -9223372036854775808, 99999999999999999999, 1e400, 1e-400,
       1e999999999, 1e-999999999, "1e999999999", "99999999999999999999", "1.234", "en", "en_US", "-", "/", ".", "XXX", "JPY", "KWD",
       "0000-00-00 00:00:00", "2026-02-30", "9999-12-31T23:59:59-18:00", "+999999999-12-31T23:59:59Z", "0000-01-01T00:00:00+18:00"]""");

  private final Random random;

  private Variants(byte[] input) {
    random = new Random(Arrays.hashCode(input));
  }

  /** Checks the input and its variants. A failure shows the one that caused it. */
  static void check(byte[] input, Consumer<byte[]> check) {
    check.accept(input);
    for (String variant : new Variants(input).of(new String(input, UTF_8))) {
      try {
        check.accept(variant.getBytes(UTF_8));
      } catch (RuntimeException | AssertionError | StackOverflowError fault) {
        throw new AssertionError(
            "with the variant " + variant.substring(0, Math.min(variant.length(), LONGEST_SHOWN)),
            fault);
      }
    }
  }

  /** Like {@link #check}, for input that is text. */
  static void checkText(byte[] input, Consumer<String> check) {
    check(input, variant -> check.accept(new String(variant, UTF_8)));
  }

  private List<String> of(String text) {
    JsonNode document;
    try {
      document = JsonInput.readOne(text);
    } catch (InputException notJson) {
      return random.nextInt(64) == 0 ? List.of(stretch(text)) : List.of();
    }
    List<String> variants = new ArrayList<>();
    for (int copy = 0; copy < EDITED_COPIES; copy++) {
      JsonNode edited = document.deepCopy();
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        edit(edited);
      }
      variants.add(edited.toString());
    }
    return variants;
  }

  private void edit(JsonNode document) {
    List<JsonNode> nodes = descendants(document).toList();
    List<JsonNode> parents = nodes.stream().filter(node -> !node.isEmpty()).toList();
    if (parents.isEmpty()) {
      return;
    }
    JsonNode parent = any(parents);
    if (parent instanceof ArrayNode list) {
      int index = random.nextInt(list.size());
      list.insert(index, replacement(list.get(index), nodes));
    } else if (parent instanceof ObjectNode object) {
      String key = anyKey(object);
      switch (random.nextInt(6)) {
        case 0 -> object.remove(key);
        case 1 -> object.set(anyKey(any(parents)), object.get(key).deepCopy());
        default -> object.set(key, replacement(object.get(key), nodes));
      }
    }
  }

  private JsonNode replacement(JsonNode old, List<JsonNode> nodes) {
    if (old.isTextual() && random.nextInt(64) == 0) {
      return TextNode.valueOf(stretch(old.textValue()));
    }
    return (random.nextInt(3) == 0 ? any(nodes) : ODD_VALUES.get(random.nextInt(ODD_VALUES.size())))
        .deepCopy();
  }

  private String stretch(String text) {
    if (text.isEmpty()) {
      return text;
    }
    int start = random.nextInt(text.length());
    int end = Math.min(text.length(), start + 1 + random.nextInt(1 + random.nextInt(12)));
    return text.substring(0, start)
        + text.substring(start, end).repeat(STRETCHED_LENGTH / (end - start))
        + text.substring(end);
  }

  private String anyKey(JsonNode node) {
    return node.isObject() ? any(node.propertyStream().map(Map.Entry::getKey).toList()) : "0";
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Stream<JsonNode> descendants(JsonNode node) {
    return Stream.concat(Stream.of(node), node.valueStream().flatMap(Variants::descendants));
  }
}
