package dev.colophon.page;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.event.Dimension;
import dev.colophon.event.Event;
import dev.colophon.event.EventType;
import dev.colophon.event.Param;
import dev.colophon.event.TrackingPlan;
import dev.colophon.internal.Ga4Rules;
import dev.colophon.internal.Names;
import dev.colophon.internal.Values;
import dev.colophon.internal.plan.Outline;
import dev.colophon.internal.plan.Outline.Field;
import dev.colophon.internal.plan.Outline.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes what a site pushes, by asking the code that does the pushing. */
final class Outliner {
  private static final String CUSTOM = "content.custom";
  private static final Map<String, String> OWN_NAMES =
      Map.of(
          "content.author.name",
          "content_author",
          "content.publishDate",
          "content_published",
          "content.updateDate",
          "content_updated");

  /** After these, a key no longer holds the value that it is drawn from. */
  private static final Set<Format> SUMMARIES =
      Set.of(Format.COUNT, Format.FLAG, Format.UNIQUE, Format.TRAIL);

  private final Site site;
  private final TrackingPlan plan;
  private final EventSpelling spelling;

  Outliner(Site site) {
    this.site = site;
    plan = BehaviorEvents.addTo(site.plan(), site.behaviors(), site.options());
    spelling = new EventSpelling(site.layout(), site.eventTypes());
  }

  Outline outline() {
    Map<String, Message> messages = new LinkedHashMap<>();
    Stream.concat(
            site.layout().activePushes().stream()
                .filter(
                    push ->
                        push.when() != Push.When.ON_NAVIGATION || site.tracks(Behavior.NAVIGATION))
                .map(this::message),
            plan.events().stream().map(this::message))
        .forEach(message -> messages.merge(message.event(), message, Outliner::shared));
    return new Outline(
        site.layout().name(),
        site.behaviors().stream().map(Behavior::toString).toList(),
        site.queue(),
        site.containers().stream().map(Gtm::id).toList(),
        site.googleTags().stream().map(GoogleTag::id).toList(),
        site.plan(),
        List.copyOf(messages.values()),
        stamps());
  }

  /** A flat layout's push after a navigation has the name of an old {@code ga()} page view. */
  private static Message shared(Message first, Message second) {
    Map<String, Field> fields = new LinkedHashMap<>();
    Stream.concat(first.fields().stream(), second.fields().stream())
        .forEach(field -> fields.putIfAbsent(field.path(), field));
    return new Message(
        first.events(),
        first.name(),
        first.when(),
        first.description(),
        List.copyOf(fields.values()));
  }

  private Message message(Push push) {
    List<Field> fields = new ArrayList<>();
    for (Key key : push.keys()) {
      fields.add(field(key));
      if (key.value().name().equals(CUSTOM)) {
        plan.dimensions().stream()
            .filter(each -> each.contentField() != null)
            .map(
                each ->
                    new Field(
                        key.path() + "." + each.contentField(),
                        each.param().name(),
                        null,
                        each.label(),
                        null,
                        each))
            .forEach(fields::add);
      }
    }
    List<String> events =
        site.tracks(Behavior.NAVIGATION)
            ? Stream.of(push.event(), push.navigationEvent()).distinct().toList()
            : List.of(push.event());
    String description =
        switch (push.when()) {
          case EVERY_PAGE -> "A page is shown.";
          case WITH_CONTENT -> "A page shows an entry of the CMS.";
          case ON_NAVIGATION -> "The visitor came to another page with no page load.";
        };
    return new Message(
        events,
        push.event().replace('-', '_'),
        Outline.When.valueOf(push.when().name()),
        description,
        fields);
  }

  private static Field field(Key key) {
    Object example = Examples.of(key);
    String value = key.value().name();
    String source = key.formats().stream().anyMatch(SUMMARIES::contains) ? key.path() : value;
    String param =
        OWN_NAMES.getOrDefault(
            source, Names.snakeCase(source.replace(CUSTOM, "content").replaceAll("[.-]", "_")));
    boolean nests =
        key.list() != null
            || example instanceof Map
            || (example instanceof List<?> list && list.stream().anyMatch(Map.class::isInstance));
    return new Field(
        key.path(),
        nests || !Ga4Rules.isParam(param) ? null : param,
        example,
        Meanings.of(key),
        null,
        null);
  }

  private Message message(EventType type) {
    List<Field> fields = new ArrayList<>();
    type.params().forEach(param -> fields.add(field(type, param, null)));
    for (Dimension<?> dimension : plan.dimensions()) {
      if (dimension.scope() != Dimension.Scope.ITEM
          && dimension.contentField() == null
          && fields.stream().noneMatch(field -> dimension.param().name().equals(field.param()))) {
        fields.add(field(type, dimension.param(), dimension));
      }
    }
    String event = String.valueOf(spell(Event.of(type)).get("event"));
    return new Message(
        List.of(event),
        type.name(),
        Outline.When.ON_EVENT,
        requireNonNullElse(type.description(), ""),
        fields);
  }

  /** Spells an event that has this parameter alone, and looks where it went. */
  private Field field(EventType type, Param<?> param, @Nullable Dimension<?> dimension) {
    Map<String, @Nullable Object> message =
        spell(Event.of(type).with(param.name(), Examples.of(param)));
    String description =
        requireNonNullElse(param.description(), dimension == null ? "" : dimension.label());
    for (Map.Entry<String, @Nullable Object> top : message.entrySet()) {
      if (top.getValue() instanceof Map<?, ?> group) {
        if (!group.isEmpty()) {
          Map.Entry<?, ?> only = group.entrySet().iterator().next();
          return new Field(
              top.getKey() + "." + only.getKey(),
              param.name(),
              only.getValue(),
              description,
              param,
              dimension);
        }
      } else if (!top.getKey().equals("event")) {
        return new Field(top.getKey(), param.name(), top.getValue(), description, param, dimension);
      }
    }
    throw new IllegalArgumentException(
        type + ": the parameter " + param + " has the name of its event's group");
  }

  private Map<String, @Nullable Object> spell(Event event) {
    List<Map<String, @Nullable Object>> pushes = spelling.pushes(event, null, Map.of(), Map.of());
    return pushes.get(pushes.size() - 1);
  }

  private List<Field> stamps() {
    RuntimeOptions options = site.options();
    Values.Sparse stamps = Values.sparse();
    if (options.trackingVersion != null) {
      stamps.put("tracking_version", "The version of the site's tracking.");
    }
    if (!options.experiment.isEmpty()) {
      stamps
          .put("experiment_id", "The experiment's id.")
          .put("experiment_variant", "The visitor's variant.");
    }
    stamps
        .put(
            "window_id",
            options.windowId ? "A random id that lasts as long as the document." : null)
        .put("hit_id", options.hitId ? "A random id of this push." : null);
    return stamps.map().entrySet().stream()
        .map(
            each ->
                new Field(
                    each.getKey(),
                    each.getKey(),
                    "example",
                    each.getValue().toString(),
                    null,
                    null))
        .toList();
  }
}
