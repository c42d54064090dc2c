package dev.colophon.event;

import dev.colophon.internal.Checks;
import dev.colophon.internal.Ga4Rules;
import dev.colophon.internal.Names;
import dev.colophon.internal.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The events and custom dimensions that a site uses. Give it to {@code Colophon}, which adds the
 * events of its behaviours, and to the {@code Tracker}. Immutable and thread-safe.
 *
 * <p>A plan that names no event leaves open which are used, and so checks none.
 */
public final class TrackingPlan {
  private static final TrackingPlan EMPTY = builder().build();

  private final Map<String, EventType> events;
  private final List<Dimension<?>> dimensions;
  private final EventChecker checker;

  private TrackingPlan(Builder builder) {
    events = Values.copyOf(builder.events);
    dimensions = List.copyOf(builder.dimensions);
    checker = new EventChecker(events, dimensions);
  }

  /** Returns the plan with no events and no dimensions. */
  public static TrackingPlan empty() {
    return EMPTY;
  }

  /** Starts a plan. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts a copy that can be added to. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.events.putAll(events);
    builder.dimensions.addAll(dimensions);
    return builder;
  }

  /** Returns the events, in the order in which they were added. */
  public List<EventType> events() {
    return List.copyOf(events.values());
  }

  /** Returns the custom dimensions and metrics. */
  public List<Dimension<?>> dimensions() {
    return dimensions;
  }

  /**
   * Returns each way in which an event breaks the plan; nothing if it keeps to it. The sentences
   * hold none of the event's values, so they are safe to log.
   */
  public List<String> check(Event event) {
    return events.isEmpty() ? List.of() : checker.check(event);
  }

  /**
   * Builds a {@link TrackingPlan}. What GA4 would refuse throws {@link IllegalArgumentException}.
   */
  public static final class Builder {
    private final Map<String, EventType> events = new LinkedHashMap<>();
    private final List<Dimension<?>> dimensions = new ArrayList<>();

    private Builder() {}

    /** Adds events of the catalogue, such as {@code search}. */
    public Builder use(String... names) {
      for (String name : names) {
        EventType type = Catalog.find(name);
        if (type == null) {
          throw new IllegalArgumentException(
              Names.unknown("event", name, Catalog.all().stream().map(EventType::name).toList()));
        }
        events.putIfAbsent(name, type);
      }
      return this;
    }

    /** Adds an event of your own, or your own definition of one of the catalogue. */
    public Builder event(EventType type) {
      EventType before = events.get(type.name());
      Checks.require(
          before == null || before.equals(type) || before.equals(Catalog.find(type.name())),
          "the plan already has an event called " + type);
      refuse(Ga4Rules.eventFault(type.name()));
      Checks.require(
          type.params().size() <= Ga4Rules.MOST_PARAMS,
          type + " has more than the " + Ga4Rules.MOST_PARAMS + " parameters that GA4 takes");
      Set<String> names = new HashSet<>();
      for (Param<?> param : type.params()) {
        checkName(param);
        Checks.require(names.add(param.name()), type + " has the parameter " + param + " twice");
      }
      events.put(type.name(), type);
      return this;
    }

    /** Adds a custom dimension or metric. Each label, parameter and slot can be used once. */
    public Builder dimension(Dimension<?> dimension) {
      checkName(dimension.param());
      if (dimension.scope() == Dimension.Scope.USER) {
        refuse(Ga4Rules.userPropertyFault(dimension.param().name()));
      }
      requireOwn("parameter", dimension, each -> each.param().name());
      requireOwn("label", dimension, each -> each.label().toLowerCase(Locale.ROOT));
      requireOwn("slot", dimension, Dimension::slot);
      dimensions.add(dimension);
      return this;
    }

    /** Returns the plan. */
    public TrackingPlan build() {
      return new TrackingPlan(this);
    }

    private void requireOwn(
        String what, Dimension<?> added, Function<Dimension<?>, @Nullable String> part) {
      String own = part.apply(added);
      for (Dimension<?> other : dimensions) {
        Checks.require(
            own == null || !own.equals(part.apply(other)),
            other + " and " + added + " have the same " + what);
      }
    }

    private static void checkName(Param<?> param) {
      refuse(Ga4Rules.paramFault(param.name()));
      Checks.require(
          !param.name().matches("event(Callback|Timeout)?"), "the name " + param + " is GTM's own");
    }

    private static void refuse(@Nullable String fault) {
      if (fault != null) {
        throw new IllegalArgumentException(fault);
      }
    }
  }
}
