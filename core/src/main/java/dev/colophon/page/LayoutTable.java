package dev.colophon.page;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.content.Content;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.TextBuffer;
import dev.colophon.internal.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Fills a layout's table with the facts of a page. */
final class LayoutTable {
  /** A push of a page load, ready to be written. */
  private record Row(
      String start, boolean needsContent, Member members, @Nullable Key underSource) {}

  private final List<Row> rows = new ArrayList<>();
  private final Set<String> topKeys = new LinkedHashSet<>();
  private final boolean hasSourceKey;
  private final String reset;

  LayoutTable(Layout layout) {
    for (Push push : layout.activePushes()) {
      if (push.when() != Push.When.ON_NAVIGATION) {
        push.keys().forEach(key -> topKeys.add(key.top()));
        Key underSource =
            push.keys().stream()
                .filter(key -> key.name().equals(Key.SOURCE))
                .findFirst()
                .orElse(null);
        rows.add(
            new Row(
                ",{\"event\":" + JsonOutput.SCRIPT.write(push.event()) + ",",
                push.when() == Push.When.WITH_CONTENT,
                Member.of(push),
                underSource));
      }
    }
    hasSourceKey = topKeys.remove(Key.SOURCE);
    reset =
        topKeys.stream()
            .map(key -> JsonOutput.SCRIPT.write(key) + ":null")
            .collect(Collectors.joining(",", "[{", ""));
  }

  /**
   * Appends a JSON list: a reset of every key, then the pushes of a page load. GTM merges pushes,
   * and lists by index, so without the reset a page would inherit what it leaves out.
   */
  void write(Facts facts, TextBuffer out) {
    String source = sourceKey(facts.content());
    out.append(reset);
    if (source != null) {
      JsonOutput.SCRIPT.write(source, out.append(topKeys.isEmpty() ? "" : ","));
      out.append(":null");
    }
    out.append('}');
    for (Row row : rows) {
      if (!row.needsContent() || facts.content() != null) {
        row.members().writeChildren(facts, out.append(row.start()));
        if (source != null && row.underSource() != null) {
          JsonOutput.SCRIPT.write(source, out);
          JsonOutput.SCRIPT.write(row.underSource().read(facts), out.append(':'));
          out.append(',');
        }
        Member.close(out);
      }
    }
    out.append(']');
  }

  /** Returns what {@link #write} writes as plain values, for the rarer uses that look into them. */
  List<Map<String, @Nullable Object>> pushes(Facts facts) {
    TextBuffer json = new TextBuffer(new char[1024]);
    write(facts, json);
    List<Map<String, @Nullable Object>> pushes = new ArrayList<>();
    for (JsonNode push : JsonInput.readOne(json.toString())) {
      Map<String, @Nullable Object> values = new LinkedHashMap<>();
      push.forEachEntry((key, value) -> values.put(key, Values.of(value)));
      pushes.add(values);
    }
    return pushes;
  }

  /**
   * Returns the name of the content's CMS, if the layout has a key by that name and it hides no
   * other.
   */
  private @Nullable String sourceKey(@Nullable Content content) {
    if (!hasSourceKey || content == null || content.origin().isEmpty()) {
      return null;
    }
    String source = content.source();
    return topKeys.contains(source) || source.startsWith("_") || EventSpelling.isReserved(source)
        ? null
        : source;
  }
}
