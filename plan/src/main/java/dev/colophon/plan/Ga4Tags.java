package dev.colophon.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.event.Dimension;
import dev.colophon.internal.Ga4Rules;
import dev.colophon.internal.event.FlatParams;
import dev.colophon.internal.plan.Outline;
import dev.colophon.internal.plan.Outline.Field;
import dev.colophon.internal.plan.Outline.Message;
import dev.colophon.internal.plan.Outline.When;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides what GA4 is sent for each push: one page view for each page, and at most 25 parameters.
 */
final class Ga4Tags {
  private static final String PAGE_VIEW = "page_view";
  private static final String SERVER_ONLY = "content_event";
  private static final String DECLARED = "(the plan's dimensions)";

  /** When GA4 has no room for all of the content, these go first. */
  private static final List<String> MOST_TELLING =
      List.of(
          "content_id",
          "content_type",
          "content_title",
          "content_category",
          "content_author",
          DECLARED,
          "content_locale",
          "content_tags",
          "content_published",
          "content_updated");

  private static final Pattern LEAST_TELLING =
      Pattern.compile("content_(description|author_id|has_.*)");

  private final Outline outline;
  private final List<Ga4Tag> tags = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  Ga4Tags(Outline outline) {
    this.outline = outline;
    Optional<Message> page = first(When.EVERY_PAGE);
    addPageView(page, first(When.ON_NAVIGATION));
    for (Message message : outline.messages()) {
      if (message.when() == When.ON_EVENT) {
        addEvent(message);
      } else if (message.when() != When.ON_NAVIGATION
          && !page.equals(Optional.of(message))
          && !message.name().equals(PAGE_VIEW)) {
        add(message.name(), message.events(), ranked(message.fields().stream()), false);
      }
    }
    for (Dimension<?> dimension : outline.plan().dimensions()) {
      if (dimension.contentField() != null && ofLayout(dimension.param().name()).isEmpty()) {
        warnings.add(
            "the layout "
                + outline.layout()
                + " does not push the content's field "
                + dimension.contentField()
                + ", so no tag sends "
                + dimension.param());
      }
    }
  }

  List<Ga4Tag> all() {
    return tags;
  }

  List<String> warnings() {
    return warnings;
  }

  /**
   * A page load is counted at GTM's start, when all of its data is there, and a navigation at a
   * push that only a navigation makes. A layout with no such push has its first push count both.
   */
  private void addPageView(Optional<Message> page, Optional<Message> navigation) {
    Optional<String> afterNavigation =
        navigation
            .map(Message::event)
            .or(() -> page.flatMap(each -> each.events().stream().skip(1).findFirst()));
    List<String> triggers =
        Stream.concat(Stream.of(Ga4Tag.ALL_PAGES), afterNavigation.stream()).toList();
    if (outline.behaviors().contains("navigation")) {
      warnings.add(
          "in GA4's enhanced measurement, turn off page changes based on browser history events, or they are counted twice");
      if (afterNavigation.isEmpty() && page.isEmpty()) {
        warnings.add(
            "the layout has no push for every page, so navigations with no page load are not counted");
      } else if (afterNavigation.isEmpty()) {
        triggers = page.get().events();
      }
    }
    add(
        PAGE_VIEW,
        triggers,
        ranked(
            Stream.concat(page.stream(), navigation.stream())
                .flatMap(each -> each.fields().stream())),
        false);
  }

  private void addEvent(Message message) {
    if (!message.name().equals(SERVER_ONLY)) {
      List<Field> fields = new ArrayList<>(message.fields());
      int own = (int) fields.stream().filter(field -> field.dimension() == null).count();
      fields.addAll(
          own,
          Stream.of("content_type", "content_id")
              .flatMap(name -> ofLayout(name).stream())
              .toList());
      add(message.name(), message.events(), fields, message.isEcommerce());
    }
  }

  private void add(String name, List<String> triggers, List<Field> fields, boolean ecommerce) {
    String fault = Ga4Rules.eventFault(name);
    if (fault != null) {
      warnings.add(fault + ", so it has no tag");
      return;
    }
    Map<String, Field> byParam = new LinkedHashMap<>();
    fields.stream()
        .filter(field -> field.param() != null)
        .forEach(field -> byParam.putIfAbsent(requireNonNull(field.param()), field));
    List<Field> userProperties = byParam.values().stream().filter(this::isOfUser).toList();
    List<Field> params = new ArrayList<>(byParam.values());
    params.removeAll(userProperties);
    List<Field> stamps =
        outline.stamps().stream().filter(stamp -> !byParam.containsKey(stamp.path())).toList();
    // The stamps go on every event, though not at the cost of what the event itself defines.
    int defined =
        (int)
            params.stream()
                .filter(field -> field.definition() != null && field.dimension() == null)
                .count();
    params.addAll(
        Math.min(params.size(), Math.max(defined, FlatParams.GA4_LIMIT - stamps.size())), stamps);
    if (params.size() > FlatParams.GA4_LIMIT) {
      List<Field> excess = params.subList(FlatParams.GA4_LIMIT, params.size());
      warnings.add(
          name
              + " has no room within GA4's "
              + FlatParams.GA4_LIMIT
              + " parameters for "
              + excess.stream().map(Field::param).collect(Collectors.joining(", ")));
      excess.clear();
    }
    tags.add(new Ga4Tag(name, triggers, params, userProperties, ecommerce));
  }

  private List<Field> ranked(Stream<Field> fields) {
    return fields.sorted(Comparator.comparingInt(this::rank)).toList();
  }

  private int rank(Field field) {
    int rank = MOST_TELLING.indexOf(requireNonNullElse(field.param(), ""));
    if (rank >= 0 || dimensionOf(field).isPresent()) {
      return rank >= 0 ? rank : MOST_TELLING.indexOf(DECLARED);
    }
    return MOST_TELLING.size()
        + (LEAST_TELLING.matcher(String.valueOf(field.param())).matches() ? 1 : 0);
  }

  private boolean isOfUser(Field field) {
    return dimensionOf(field).filter(each -> each.scope() == Dimension.Scope.USER).isPresent();
  }

  private Optional<Dimension<?>> dimensionOf(Field field) {
    return outline.plan().dimensions().stream()
        .filter(each -> each.param().name().equals(field.param()))
        .findFirst();
  }

  private Optional<Message> first(When when) {
    return outline.messages().stream().filter(message -> message.when() == when).findFirst();
  }

  private Optional<Field> ofLayout(String param) {
    return outline.messages().stream()
        .filter(message -> message.when() != When.ON_EVENT)
        .flatMap(message -> message.fields().stream())
        .filter(field -> param.equals(field.param()))
        .findFirst();
  }
}
