package dev.colophon.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The runtime's minified files. The build makes them from {@code src/main/js}, as {@code
 * chunks.flags} says.
 */
final class Chunks {
  private static final Pattern CHUNK = Pattern.compile("--chunk=([\\w-]+):\\d+(?::(\\S+))?");

  /** In an order in which each follows those that it needs. */
  private static final Map<String, List<String>> NEEDS = new LinkedHashMap<>();

  private static final Map<String, String> CODE = new ConcurrentHashMap<>();

  static {
    CHUNK
        .matcher(resource("chunks.flags"))
        .results()
        .forEach(
            chunk ->
                NEEDS.put(
                    chunk.group(1),
                    chunk.group(2) == null ? List.of() : List.of(chunk.group(2).split(","))));
  }

  private Chunks() {}

  /** Returns the named chunks and all that they need, in the order in which they must run. */
  static List<String> withNeeds(Collection<String> wanted) {
    Set<String> all = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(wanted);
    while (!pending.isEmpty()) {
      String name = pending.pop();
      if (all.add(name)) {
        pending.addAll(requireNonNull(NEEDS.get(name), name));
      }
    }
    return NEEDS.keySet().stream().filter(all::contains).toList();
  }

  /**
   * Returns the chunks' code on one line, so that no change of line endings can change its hash.
   */
  static String code(Collection<String> names) {
    return names.stream()
        .map(
            name ->
                CODE.computeIfAbsent(
                    name, unused -> resource(name + ".js").strip().replaceAll("\\R", "")))
        .collect(Collectors.joining());
  }

  static String resource(String name) {
    try (InputStream in = Chunks.class.getResourceAsStream("runtime/" + name)) {
      return new String(
          requireNonNull(in, "the build left out runtime/" + name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
