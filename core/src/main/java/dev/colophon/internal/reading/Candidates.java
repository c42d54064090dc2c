package dev.colophon.internal.reading;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.ModelKey;
import dev.colophon.internal.Text;
import dev.colophon.internal.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The fields of one entry that may fill each key of the model. The best that can be read wins. */
final class Candidates {
  /** One way to read a field's value. */
  interface Reading<T> {
    @Nullable T read(JsonNode value) throws UnreadableException;
  }

  private final String source;
  private final @Nullable String entryId;
  private final Dialect dialect;
  private final ReadOptions options;
  private final Map<ModelKey, List<Field>> byKey = new EnumMap<>(ModelKey.class);

  Candidates(String source, @Nullable String entryId, Dialect dialect, ReadOptions options) {
    this.source = source;
    this.entryId = entryId;
    this.dialect = dialect;
    this.options = options;
  }

  /** Adds a field, unless it is empty. */
  void offer(ModelKey key, Field field) {
    if (Nodes.isEmpty(dialect.unwrap(field.value()))) {
      return;
    }
    List<Field> earlier = byKey.put(key, List.of(field));
    if (earlier != null) {
      List<Field> fields = new ArrayList<>(earlier);
      fields.add(field);
      fields.sort(Comparator.comparingInt(Field::rank));
      byKey.put(key, fields);
    }
  }

  /** Returns a key's fields, the best first. */
  List<Field> of(ModelKey key) {
    List<Field> fields = byKey.get(key);
    return fields == null ? List.of() : fields;
  }

  boolean has(ModelKey key) {
    return byKey.containsKey(key);
  }

  boolean isMapped(ModelKey key) {
    return has(key) && of(key).get(0).rank() == Field.MAPPED;
  }

  /** Hands on the {@link #first} value, if there is one. */
  <T> void set(ModelKey key, Reading<T> reading, Consumer<T> setter) {
    T value = first(key, reading);
    if (value != null) {
      setter.accept(value);
    }
  }

  /** Returns the value of the best field that gives one. */
  <T> @Nullable T first(ModelKey key, Reading<T> reading) {
    List<Field> fields = byKey.get(key);
    for (int i = 0; fields != null && i < fields.size(); i++) {
      T value = read(fields.get(i), reading);
      if (Values.isKnown(value)) {
        return value;
      }
    }
    return null;
  }

  /** Reads any field. One that cannot be read gives a warning and null. */
  <T> @Nullable T read(Field field, Reading<T> reading) {
    try {
      return reading.read(field.value());
    } catch (UnreadableException e) {
      String id = entryId == null ? "without an id" : Text.quote(entryId);
      options.warn(
          "%s entry %s: field %s was left out: %s"
              .formatted(source, id, Text.quote(field.name()), e.getMessage()));
      return null;
    }
  }
}
