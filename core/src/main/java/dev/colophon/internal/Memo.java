package dev.colophon.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers what a pure function makes of a schema's names, such as those of types and locales,
 * which are few and come with every entry. No input can make it large. Thread-safe.
 */
public final class Memo<T> {
  private static final int MOST_NAMES = 1024;
  private static final int LONGEST_NAME = 100;

  private final Map<String, T> results = new ConcurrentHashMap<>();
  private final Function<String, T> function;

  public Memo(Function<String, T> function) {
    this.function = function;
  }

  public T of(String name) {
    T result = results.get(name);
    if (result == null) {
      result = function.apply(name);
      if (results.size() >= MOST_NAMES) {
        results.clear();
      }
      if (name.length() <= LONGEST_NAME) {
        results.put(name, result);
      }
    }
    return result;
  }
}
