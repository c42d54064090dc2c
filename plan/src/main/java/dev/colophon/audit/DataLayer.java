package dev.colophon.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a page pushes while it loads, and what GTM's variables would then read. Immutable.
 *
 * <p>No script is run. The pushes are those of Colophon's snippets, and the literal ones of other
 * inline scripts that are under no condition. Numbers are {@link BigDecimal}s. Of the values that
 * Colophon's script works out in the browser, only the title is there.
 */
public final class DataLayer {
  /** Stands for a value that a script works out when it runs. */
  public static final Object UNKNOWN = Unknown.VALUE;

  private enum Unknown {
    VALUE;

    @Override
    public String toString() {
      return "(not a literal)";
    }
  }

  private final List<Map<String, @Nullable Object>> pushes;

  private DataLayer(List<Map<String, @Nullable Object>> pushes) {
    this.pushes = List.copyOf(pushes);
  }

  /** Reads a page, or its snippets alone. */
  public static DataLayer of(String html) {
    List<Map<String, @Nullable Object>> pushes = new ArrayList<>();
    for (Step step : PageReader.of(html).scan().steps()) {
      if (step.sure() && step.kind() == Step.Kind.REPLACE_QUEUE) {
        pushes.clear();
      } else if (step.sure() && step.kind() == Step.Kind.PUSH && !step.object(0).isEmpty()) {
        pushes.add(Model.copy(step.object(0)));
      }
    }
    return new DataLayer(pushes);
  }

  /** Returns the pushes in order, with the resets and GTM's start message. */
  public List<Map<String, @Nullable Object>> pushes() {
    return pushes;
  }

  /** Returns the names of the events in order. GTM's start message is {@code gtm.js}. */
  public List<String> events() {
    return pushes.stream()
        .map(push -> push.get("event"))
        .filter(String.class::isInstance)
        .map(String::valueOf)
        .toList();
  }

  /** Returns GTM's merged model as a tag sees it, for each time that an event is pushed. */
  public List<Map<String, @Nullable Object>> at(String event) {
    Model model = new Model();
    List<Map<String, @Nullable Object>> seen = new ArrayList<>();
    for (Map<String, @Nullable Object> push : pushes) {
      model.push(push);
      if (event.equals(push.get("event"))) {
        seen.add(model.snapshot());
      }
    }
    return List.copyOf(seen);
  }
}
