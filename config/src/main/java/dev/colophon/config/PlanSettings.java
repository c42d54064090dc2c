package dev.colophon.config;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.event.Dimension;
import dev.colophon.event.Event;
import dev.colophon.event.EventType;
import dev.colophon.event.Param;
import dev.colophon.event.TrackingPlan;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Names;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the section {@code plan}. */
final class PlanSettings {
  private static final Map<String, Function<String, Param<?>>> TYPES =
      new TreeMap<>(
          Map.of(
              "text",
              Param::text,
              "integer",
              Param::integer,
              "decimal",
              Param::decimal,
              "flag",
              Param::flag,
              "text-list",
              Param::textList));

  private PlanSettings() {}

  static TrackingPlan read(Section section) {
    TrackingPlan.Builder plan = TrackingPlan.builder();
    section.forEachText("use", plan::use);
    Section events = section.section("events");
    for (String name : events.keys()) {
      events.check(name, () -> plan.event(event(name, events.section(name))));
    }
    Section dimensions = section.section("dimensions");
    for (String name : dimensions.keys()) {
      dimensions.check(name, () -> plan.dimension(dimension(name, dimensions.section(name))));
    }
    Section metrics = section.section("metrics");
    for (String name : metrics.keys()) {
      metrics.check(name, () -> plan.dimension(metric(name, metrics.section(name))));
    }
    return plan.build();
  }

  /** An event of the catalogue keeps what the settings do not restate. */
  private static EventType event(String name, Section section) {
    EventType known = Event.of(name).type();
    Map<String, Param<?>> params = new LinkedHashMap<>();
    known.params().forEach(param -> params.put(param.name(), param));
    Section own = section.section("params");
    for (String key : own.keys()) {
      params.put(key, own.checked(key, () -> param(key, params.get(key), own)));
    }
    EventType type = EventType.of(name, params.values().toArray(Param<?>[]::new));
    type = known.group() == null ? type : type.inGroup(known.group());
    type = known.description() == null ? type : type.describedAs(known.description());
    type = PageSettings.change(type, section, "group", EventType::inGroup);
    return PageSettings.change(type, section, "description", EventType::describedAs);
  }

  /** Takes {@code score: integer} for {@code score: {type: integer}}. */
  private static Param<?> param(String name, @Nullable Param<?> known, Section params) {
    return params.isSection(name)
        ? refine(typed(name, params.section(name).text("type"), known), params.section(name))
        : typed(name, params.text(name), known);
  }

  private static Param<?> typed(String name, @Nullable String type, @Nullable Param<?> known) {
    if (type == null) {
      return known == null ? Param.text(name) : known;
    }
    Function<String, Param<?>> factory = TYPES.get(type);
    if (factory == null) {
      throw new IllegalArgumentException(Names.unknown("type", type, TYPES.keySet()));
    }
    return factory.apply(name);
  }

  private static <T> Param<T> refine(Param<T> plain, Section section) {
    AtomicReference<Param<T>> param = new AtomicReference<>(plain);
    section.ifFlag(
        "required", required -> param.updateAndGet(each -> required ? each.required() : each));
    section.ifText("description", text -> param.updateAndGet(each -> each.describedAs(text)));
    List<String> values = section.texts("values");
    if (values.isEmpty()) {
      return requireNonNull(param.get());
    }
    return section.checked(
        "values",
        () ->
            requireNonNull(param.get())
                .allowing(values.stream().map(text -> value(plain.kind(), text)).toArray()));
  }

  private static Object value(Param.Kind kind, String text) {
    boolean isNumeric = kind == Param.Kind.INTEGER || kind == Param.Kind.DECIMAL;
    return isNumeric && text.matches("-?\\d+(\\.\\d+)?") ? new BigDecimal(text) : text;
  }

  private static Dimension<?> dimension(String name, Section section) {
    String field = section.text("content-field");
    Dimension<?> dimension =
        field == null
            ? Dimension.of(
                label(name, section), refine(typed(name, section.text("type"), null), section))
            : Dimension.ofContent(label(name, section), field);
    Checks.require(
        dimension.param().name().equals(name),
        "the parameter of that content field is " + dimension.param() + ", so use that as the key");
    String scope = requireNonNullElse(section.text("scope"), "event");
    return withSlot(
        dimension.inScope(Checks.oneOf(Dimension.Scope.class, scope, "scope")), section);
  }

  private static Dimension<?> metric(String name, Section section) {
    return withSlot(
        Dimension.metric(label(name, section), refine(Param.decimal(name), section)), section);
  }

  private static String label(String name, Section section) {
    return requireNonNullElse(section.text("label"), name);
  }

  private static <T> Dimension<T> withSlot(Dimension<T> dimension, Section section) {
    return PageSettings.change(dimension, section, "slot", Dimension::fromSlot);
  }
}
