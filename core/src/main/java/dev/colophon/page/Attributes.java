package dev.colophon.page;

import dev.colophon.content.Block;
import dev.colophon.event.Event;
import dev.colophon.event.Events;
import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.Values;
import dev.colophon.internal.event.FlatParams;
import java.util.Map;
import java.util.TreeMap;

/**
 * The attributes by which the browser runtime knows an element. Print them inside its start tag,
 * unescaped, or hand {@link #toMap} to a template engine that escapes. Immutable.
 */
public final class Attributes {
  private static final String EVENT = "data-colophon-event";

  private final Map<String, String> values;

  private Attributes(Map<String, String> values) {
    this.values = Values.copyOf(values);
  }

  /** Marks a block's element, for {@code block_view}. It needs {@link Behavior#BLOCKS}. */
  public static Attributes block(Block block) {
    Map<String, Object> facts =
        Values.sparse()
            .put("position", block.position())
            .put("type", block.type())
            .put("variation", block.variation())
            .put("label", block.label())
            .put("id", block.id())
            .map();
    return new Attributes(Map.of("data-colophon-block", JsonOutput.SCRIPT.write(facts)));
  }

  /**
   * Marks an element with the event of a click on it, or a form with that of sending it. It needs
   * {@link Behavior#CLICKS}. Only the name and parameters are used.
   */
  public static Attributes onClick(Event event) {
    return new Attributes(Map.of(EVENT, json(event)));
  }

  /**
   * Marks an element with the event of its being seen, such as {@link Events#imageView}. It needs
   * {@link Behavior#BLOCKS}.
   */
  public static Attributes onView(Event event) {
    return new Attributes(new TreeMap<>(Map.of(EVENT, json(event), "data-colophon-on", "view")));
  }

  /** Returns the names and values, not escaped. */
  public Map<String, String> toMap() {
    return values;
  }

  /** Returns the attributes as HTML: escaped, in ASCII. */
  @Override
  public String toString() {
    return Html.attributes(values).substring(1);
  }

  private static String json(Event event) {
    return JsonOutput.SCRIPT.write(
        Values.sparse().put("name", event.name()).put("params", FlatParams.redacted(event)).map());
  }
}
