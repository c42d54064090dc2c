package dev.colophon.plan;

import dev.colophon.adapter.Adapter;
import dev.colophon.content.Content;
import dev.colophon.event.Dimension;
import dev.colophon.event.Event;
import dev.colophon.event.EventType;
import dev.colophon.event.Param;
import dev.colophon.event.TrackingPlan;
import dev.colophon.page.Behavior;
import dev.colophon.page.Colophon;
import dev.colophon.page.Gtm;
import dev.colophon.page.Layout;
import dev.colophon.page.Page;
import dev.colophon.page.RuntimeOptions;
import dev.colophon.page.User;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A site that uses everything, in each layout that there is. */
final class Sites {
  static final EventType QUIZ =
      EventType.of(
              "quiz_done",
              Param.integer("quiz_score").required().describedAs("Right | wrong */ <b>"),
              Param.text("quiz_level").allowing("easy", "hard"),
              Param.textList("quiz_topics").allowing("bread"))
          .inGroup("quiz")
          .describedAs("A quiz was finished.");
  static final Dimension<String> TIER =
      Dimension.of("Tier", Param.text("tier")).inScope(Dimension.Scope.USER).fromSlot("dimension1");
  static final Dimension<Integer> POINTS = Dimension.metric("Points", Param.integer("points"));

  private Sites() {}

  static Stream<Layout> layouts() {
    return Stream.concat(
            Stream.of(Layout.nested(), Layout.flat()),
            ServiceLoader.load(Adapter.class).stream()
                .flatMap(adapter -> adapter.get().layouts().stream()))
        .flatMap(
            layout ->
                Stream.of(
                        layout,
                        layout.extras().stream()
                            .reduce(layout, Layout::including, (one, other) -> other))
                    .distinct());
  }

  static Colophon.Builder site(Layout layout) {
    TrackingPlan.Builder plan =
        TrackingPlan.builder()
            .event(QUIZ)
            .dimension(TIER)
            .dimension(POINTS)
            .dimension(Dimension.ofContent("Skill", "skillLevel"));
    EventType.catalog().forEach(plan::event);
    return Colophon.builder()
        .gtm(Gtm.of("GTM-ABC123").scriptUrl("/gtm.js"))
        .layout(layout)
        .plan(plan.build())
        .environment("test")
        .trackPreviews(true)
        .track(Behavior.NAVIGATION, Behavior.BLOCKS, Behavior.GA, Behavior.API)
        .runtime(RuntimeOptions.builder().trackingVersion("2").hitId(true).build());
  }

  /** Returns a page that knows every value, and has each event of the plan with each parameter. */
  static Page fullPage(Colophon site) {
    Content.Builder content =
        Content.fromJson(
            """
                {"source": "cms", "id": "1", "type": "post", "title": "T", "slug": "t", "description": "D", "locale": "en-US",
                 "status": "published", "categories": ["C"], "tags": ["x", "y"], "author": {"id": "a", "name": "The Test Kitchen"},
                 "createDate": "2026-01-01T00:00:00Z", "publishDate": "2026-01-02T00:00:00Z", "updateDate": "2026-01-03T00:00:00Z",
                 "version": "2", "wordCount": 9, "readingTime": 1, "hasFeaturedImage": true, "hasImages": true, "hasVideo": true,
                 "hasCode": true, "breadcrumbs": ["Home"], "product": {"sku": "s", "price": 2.5, "currency": "EUR", "brand": "B"},
                 "blocks": [{"position": 1, "type": "hero", "variation": "v", "id": "b"}], "assets": [{"field": "f", "id": "i"}],
                 "references": [{"field": "f", "type": "post", "id": "2"}], "alternates": [{"id": "3", "locale": "de", "slug": "d"}],
                 "origin": {"space": "s"}, "custom": {"skillLevel": "easy"}}
                """)
            .toBuilder();
    // A CMS's layout also draws on the fields that only its own reader gives.
    Pattern.compile("(custom|origin) field (\\w+)")
        .matcher(Export.markdown(site).text())
        .results()
        .forEach(
            field -> {
              if (field.group(1).equals("custom")) {
                content.custom(field.group(2), "x");
              } else {
                content.origin(field.group(2), "x");
              }
            });
    Page page =
        site.page(content.build())
            .preview(true)
            .user(User.builder().id("u").type("t").loginState("in").segment("s").build());
    for (EventType type : site.plan().events()) {
      Event event = Event.of(type).with(TIER, "pro").with(POINTS, 3);
      for (Param<?> param : type.params()) {
        event =
            event.with(
                param.name(),
                param.allowedValues().isEmpty()
                    ? valueOf(param.kind())
                    : param.allowedValues().get(0));
      }
      page.push(
          type.name().equals("page_view")
              ? event.with("page_path", "/virtual")
              : type.equals(QUIZ) ? event.with("quiz_topics", List.of("bread")) : event);
    }
    return page;
  }

  private static Object valueOf(Param.Kind kind) {
    return switch (kind) {
      case TEXT -> "text";
      case INTEGER -> 2;
      case DECIMAL -> 2.5;
      case BOOLEAN -> false;
      case TEXT_LIST -> List.of("a", "b");
      case ITEMS -> List.of(Map.of("item_id", "A1"));
    };
  }
}
