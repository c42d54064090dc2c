package dev.colophon.audit;

import dev.colophon.audit.Step.Kind;
import dev.colophon.internal.Emails;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Colophon's script in a page. Its code is the same on every page, so what it does follows from its
 * settings and the page's data block, whose shapes {@code externs.js} gives.
 */
record OwnScript(Map<?, ?> settings, int line) {
  /** Knows the script by its last argument, which is the settings. */
  static Optional<OwnScript> of(Code code) {
    int last = code.size() - (code.at(code.size() - 1).is(";") ? 3 : 2);
    return code.at(last).is("}")
            && code.at(code.partner(last)).is("{")
            && code.hasWord("colophon")
            && code.value(code.partner(last)) instanceof Map<?, ?> settings
            && settings.get("queue") instanceof String
        ? Optional.of(new OwnScript(settings, code.at(0).line()))
        : Optional.empty();
  }

  String queue() {
    return String.valueOf(settings.get("queue"));
  }

  boolean translatesGa() {
    return settings.containsKey("ga");
  }

  /** Returns the addresses of the scripts that it loads by itself. */
  List<String> loads() {
    return Stream.concat(
            list(settings.get("scripts")).stream(),
            Stream.ofNullable(map(settings.get("pixel")).get("script")))
        .map(String::valueOf)
        .toList();
  }

  /** Adds the steps in the order of the runtime's {@code main.js}. */
  void replay(Map<?, ?> data, int dataLine, String title, boolean startsGtm, Scan scan) {
    for (Object command : list(map(settings.get("consent")).get("commands"))) {
      scan.add(new Step(Kind.GTAG, line, new ArrayList<>(list(command)), true, true));
    }
    Consumer<Object> push =
        message ->
            scan.add(Step.of(Kind.PUSH, dataLine, withTitle(map(message), title), true, true));
    list(data.get("pushes")).forEach(push);
    if (startsGtm) {
      scan.add(Step.of(Kind.PUSH, line, Map.of("event", Step.START), true, true));
    }
    for (Object id : map(settings.get("googleTags")).keySet()) {
      scan.add(new Step(Kind.GTAG, line, List.of("config", id), true, true));
    }
    list(data.get("events")).forEach(event -> list(map(event).get("pushes")).forEach(push));
  }

  /** Of the values that the browser fills in, the title alone can be known from the HTML. */
  private Map<?, ?> withTitle(Map<?, ?> message, String title) {
    Map<?, ?> filled = message;
    for (Object each : list(settings.get("fill"))) {
      List<?> row = list(each);
      if (!title.isEmpty()
          && row.size() == 4
          && row.get(0).equals(message.get("event"))
          && row.get(3).equals("title")) {
        filled = withDefault(filled, list(row.get(1)), row.get(2), Emails.redact(title));
      }
    }
    return filled;
  }

  private static Map<?, ?> withDefault(Map<?, ?> values, List<?> groups, Object key, String value) {
    Map<Object, @Nullable Object> copy = new LinkedHashMap<>(values);
    if (groups.isEmpty()) {
      copy.putIfAbsent(key, value);
    } else {
      copy.put(
          groups.get(0),
          withDefault(
              map(values.get(groups.get(0))), groups.subList(1, groups.size()), key, value));
    }
    return copy;
  }

  private static List<?> list(@Nullable Object value) {
    return value instanceof List<?> list ? list : List.of();
  }

  private static Map<?, ?> map(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? map : Map.of();
  }
}
