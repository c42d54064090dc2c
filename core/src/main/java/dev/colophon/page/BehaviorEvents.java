package dev.colophon.page;

import dev.colophon.event.EventType;
import dev.colophon.event.Param;
import dev.colophon.event.TrackingPlan;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The events that the browser runtime reports by itself. */
final class BehaviorEvents {
  private static final EventType OLD_PAGE_VIEW =
      EventType.of(
              "page_view",
              Param.text("page_path"),
              Param.text("page_title"),
              Param.text("page_location"))
          .describedAs("An old ga() call reported another page than the one that is shown.");
  private static final EventType OLD_DIMENSIONS =
      EventType.of("page_dimensions")
          .describedAs(
              "An old ga() call gave custom dimensions for a page view that was counted already.");

  private BehaviorEvents() {}

  /** Returns the plan with the events of the behaviours and options. Its own definitions win. */
  static TrackingPlan addTo(TrackingPlan plan, Set<Behavior> behaviors, RuntimeOptions options) {
    TrackingPlan.Builder whole = plan.toBuilder();
    behaviors.forEach(behavior -> whole.use(namesOf(behavior).toArray(String[]::new)));
    if (options.outboundLinks) {
      whole.use("user_interaction");
    }
    if (!options.experiment.isEmpty()) {
      whole.use("content_experiment");
    }
    if (behaviors.contains(Behavior.GA)) {
      Stream.of(OLD_PAGE_VIEW, OLD_DIMENSIONS)
          .filter(old -> plan.events().stream().noneMatch(own -> own.name().equals(old.name())))
          .forEach(whole::event);
    }
    return whole.build();
  }

  private static List<String> namesOf(Behavior behavior) {
    return switch (behavior) {
      case BLOCKS -> List.of("block_view");

      case DOWNLOADS -> List.of("file_download");
      case FORMS -> List.of("form_submit");
      case VIDEO -> List.of("video_play", "video_progress", "video_complete");
      case ENGAGEMENT -> List.of("content_engagement");
      case ERRORS -> List.of("exception");
      case TIMING -> List.of("page_timing", "timing_complete");
      case VITALS -> List.of("web_vitals");
      case GA -> List.of("exception", "timing_complete", "share");
      case CLICKS, NAVIGATION, API -> List.of();
    };
  }
}
