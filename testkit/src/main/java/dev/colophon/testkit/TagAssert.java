package dev.colophon.testkit;

import dev.colophon.audit.DataLayer;
import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.Values;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.ObjectAssert;
import org.jspecify.annotations.Nullable;

/**
 * Assertions on what a tag in GTM sees at one event: all the pushes up to it, merged by GTM's
 * rules. A path is that of a data-layer variable, such as {@code ecommerce.items.0.price}.
 */
public final class TagAssert extends AbstractAssert<TagAssert, Map<String, @Nullable Object>> {
  private final PageAssert page;
  private final String event;

  TagAssert(PageAssert page, String event, Map<String, @Nullable Object> model) {
    super(model, TagAssert.class);
    this.page = page;
    this.event = event;
  }

  /** Asserts a variable's value. Numbers are compared by value, whatever their class. */
  public TagAssert sees(String path, Object expected) {
    Object seen = read(path);
    if (!comparable(expected).equals(seen == null ? null : comparable(seen))) {
      throw failureWithActualExpected(
          String.valueOf(seen),
          expected,
          "Expected a tag at %s to see %s = %s, but it sees %s in%n  %s",
          event,
          path,
          json(expected),
          seen == null ? "nothing" : json(seen),
          json(actual));
    }
    return this;
  }

  /** Asserts that a variable has no value, so that nothing is left over from an earlier push. */
  public TagAssert seesNo(String path) {
    Object seen = read(path);
    if (seen != null) {
      throw failure("Expected a tag at %s to see no %s, but it sees %s", event, path, json(seen));
    }
    return this;
  }

  /** Goes on with AssertJ's own assertions on a variable's value. */
  public ObjectAssert<Object> variable(String path) {
    return new ObjectAssert<Object>(read(path)).as("%s at %s", path, event);
  }

  /** Goes back to the page. */
  public PageAssert and() {
    return page;
  }

  /** Returns what a data-layer variable reads; null if nothing. */
  private @Nullable Object read(String path) {
    Object value = actual;
    for (String step : path.split("\\.", -1)) {
      if (value instanceof List<?> list && step.matches("\\d{1,9}")) {
        int index = Integer.parseInt(step);
        value = index < list.size() ? list.get(index) : null;
      } else if (!DataLayer.UNKNOWN.equals(value)) {
        value = value instanceof Map<?, ?> map ? map.get(step) : null;
      }
    }
    return value;
  }

  private static Object comparable(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(item -> item == null ? null : comparable(item)).toList();
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .filter(each -> each.getValue() != null)
          .collect(
              Collectors.toMap(
                  each -> each.getKey().toString(), each -> comparable(each.getValue())));
    }
    return value instanceof Number
        ? new BigDecimal(value.toString()).stripTrailingZeros()
        : Values.freeze(value);
  }

  private static String json(Object value) {
    return JsonOutput.PLAIN.write(value);
  }
}
