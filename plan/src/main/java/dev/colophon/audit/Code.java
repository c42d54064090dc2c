package dev.colophon.audit;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A script's tokens, with its brackets paired, and the literal values among them. */
final class Code {
  /** The key under which an object notes that it has keys which are worked out when it runs. */
  static final String MORE_KEYS = "(more keys)";

  private static final Set<String> OPENERS = Set.of("(", "[", "{");
  private static final Set<String> CLOSERS = Set.of(")", "]", "}");
  private static final Pattern DECIMAL =
      Pattern.compile("(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})([eE][+-]?\\d{1,2})?");
  private static final int DEEPEST = 100;

  private final List<Token> tokens;
  private final int[] partners;

  Code(String text, int firstLine) {
    tokens = Tokenizer.split(text, firstLine);
    partners = new int[tokens.size()];
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < size(); i++) {
      partners[i] = opens(i) ? size() : i;
      if (opens(i)) {
        open.push(i);
      } else if (closes(i) && !open.isEmpty()) {
        partners[i] = open.pop();
        partners[partners[i]] = i;
      }
    }
  }

  int size() {
    return tokens.size();
  }

  /** Returns {@link Token#END} beyond either end. */
  Token at(int index) {
    return index >= 0 && index < size() ? tokens.get(index) : Token.END;
  }

  boolean opens(int index) {
    return at(index).isOneOf(OPENERS);
  }

  boolean closes(int index) {
    return at(index).isOneOf(CLOSERS);
  }

  /** Returns the other bracket of a pair; {@link #size} for one that is never closed. */
  int partner(int index) {
    return partners[index];
  }

  boolean hasWord(String word) {
    return tokens.stream().anyMatch(token -> token.is(word));
  }

  /** Returns the values between a bracket and its partner: a call's arguments, or a list. */
  List<@Nullable Object> values(int open) {
    return list(open, 0);
  }

  /** Returns the value that starts with a bracket. */
  @Nullable Object value(int open) {
    return value(open, partner(open) + 1, 0);
  }

  /** Tells whether all of a value was literal. */
  static boolean isLiteral(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.values().stream().allMatch(Code::isLiteral);
    }
    return value instanceof List<?> list
        ? list.stream().allMatch(Code::isLiteral)
        : !DataLayer.UNKNOWN.equals(value);
  }

  private @Nullable Object value(int from, int to, int depth) {
    Token first = at(from);
    if (opens(from) && partner(from) == to - 1 && depth < DEEPEST) {
      return first.is("{")
          ? object(from, depth + 1)
          : first.is("[") ? list(from, depth + 1) : value(from + 1, to - 1, depth + 1);
    }
    if (to == from + 2
        && first.is("-")
        && value(from + 1, to, depth) instanceof BigDecimal number) {
      return number.negate();
    }
    return to == from + 1 ? single(first) : DataLayer.UNKNOWN;
  }

  private static @Nullable Object single(Token token) {
    if (token.isString()) {
      return token.text();
    }
    if (token.type() == Token.Type.NUMBER && DECIMAL.matcher(token.text()).matches()) {
      return new BigDecimal(token.text());
    }
    if (token.is("true") || token.is("false")) {
      return token.is("true");
    }
    return token.is("null") || token.is("undefined") ? null : DataLayer.UNKNOWN;
  }

  private List<@Nullable Object> list(int open, int depth) {
    List<@Nullable Object> values = new ArrayList<>();
    forEachPart(open, (from, to) -> values.add(value(from, to, depth)));
    return values;
  }

  private Map<String, @Nullable Object> object(int open, int depth) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    forEachPart(
        open,
        (from, to) -> {
          Token key = at(from);
          if (key.type() == Token.Type.MARK) {
            values.put(MORE_KEYS, DataLayer.UNKNOWN);
          } else {
            values.put(
                key.text(), at(from + 1).is(":") ? value(from + 2, to, depth) : DataLayer.UNKNOWN);
          }
        });
    return values;
  }

  private void forEachPart(int open, BiConsumer<Integer, Integer> action) {
    int close = partner(open);
    int from = open + 1;
    int i = from;
    while (i < close) {
      if (at(i).is(",")) {
        action.accept(from, i);
        from = i + 1;
      }
      i = (opens(i) ? partner(i) : i) + 1;
    }
    if (from < close) {
      action.accept(from, close);
    }
  }
}
