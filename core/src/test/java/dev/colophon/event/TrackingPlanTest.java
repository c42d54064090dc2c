package dev.colophon.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.colophon.page.Behavior;
import dev.colophon.page.Colophon;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TrackingPlanTest {
  private static final Param<Integer> SCORE = Param.integer("quiz_score").required();
  private static final Param<String> LEVEL = Param.text("quiz_level").allowing("easy", "hard");
  private static final Param<List<String>> TOPICS =
      Param.textList("quiz_topics").allowing("bread", "cake");
  private static final EventType QUIZ =
      EventType.of("quiz_done", SCORE, LEVEL, TOPICS).inGroup("quiz");
  private static final Dimension<String> TIER =
      Dimension.of("Tier", Param.text("tier").allowing("free", "pro")).fromSlot("dimension1");
  private static final Dimension<Integer> SIZE =
      Dimension.of("Size", Param.integer("size")).inScope(Dimension.Scope.ITEM);
  private static final TrackingPlan PLAN =
      TrackingPlan.builder()
          .use("search", "view_item_list")
          .event(QUIZ)
          .dimension(TIER)
          .dimension(SIZE)
          .build();

  @Test
  void anEventThatKeepsToThePlanHasNoFault() {
    assertThat(
            PLAN.check(
                Event.of(QUIZ)
                    .with(SCORE, 9)
                    .with(LEVEL, "easy")
                    .with(TOPICS, List.of("cake"))
                    .with(TIER, "pro")))
        .isEmpty();
    assertThat(PLAN.check(Events.search("rye").with("session_id", "1"))).isEmpty();
    assertThat(PLAN.check(Event.of("content_event"))).isEmpty();
    assertThat(TrackingPlan.empty().check(Event.of("anything"))).isEmpty();
  }

  @Test
  void eachFaultIsNamedAndNoValueIs() {
    assertThat(
            PLAN.check(
                Event.of(QUIZ)
                    .with(LEVEL, "a secret")
                    .with(TOPICS, List.of("cake", "soup"))
                    .with("quiz_scor", 1)
                    .with("tier", 3)))
        .containsExactlyInAnyOrder(
            "quiz_done: quiz_score is required",
            "quiz_done: quiz_level must be one of easy, hard",
            "quiz_done: quiz_topics must be one of bread, cake",
            "quiz_done: tier must be text",
            "quiz_done: unknown parameter \"quiz_scor\"; did you mean \"quiz_score\"?");
    assertThat(PLAN.check(Event.of(QUIZ).with("quiz_score", 1.5)))
        .containsExactly("quiz_done: quiz_score must be a whole number");
    assertThat(PLAN.check(Event.of("serch")))
        .containsExactly("unknown event \"serch\"; did you mean \"search\"?");
    assertThat(PLAN.check(Event.of("view_item_list").with("items", List.of(Map.of("size", "XL")))))
        .containsExactly("view_item_list: size must be a whole number");
  }

  @Test
  void labelsParametersAndSlotsAreOneToOne() {
    refused(
        plan -> plan.dimension(Dimension.of("Other", Param.text("tier"))), "the same parameter");
    refused(plan -> plan.dimension(Dimension.of("TIER", Param.text("other"))), "the same label");
    refused(
        plan -> plan.dimension(Dimension.of("Other", Param.text("other")).fromSlot("dimension1")),
        "the same slot");
    refused(plan -> TIER.fromSlot("metric1"), "cannot have the slot metric1");
  }

  @Test
  void whatGa4WouldRefuseFailsAtStartUp() {
    Param<?>[] many =
        IntStream.range(0, 26).mapToObj(i -> Param.text("p" + i)).toArray(Param<?>[]::new);

    refused(plan -> plan.event(EventType.of("big", many)), "more than the 25");
    refused(plan -> plan.event(EventType.of("session_start")), "reserved");
    refused(plan -> plan.event(EventType.of("own", Param.text("ga_x"))), "reserved");
    refused(plan -> plan.event(EventType.of("own", SCORE, SCORE)), "twice");
    refused(plan -> plan.event(EventType.of("quiz_done")), "already has");
    refused(
        plan ->
            plan.dimension(
                Dimension.of("Long", Param.text("x".repeat(25))).inScope(Dimension.Scope.USER)),
        "24");
    refused(plan -> plan.use("purchse"), "did you mean \"purchase\"");
    refused(plan -> SCORE.allowing("one"), "a whole number");
    refused(
        plan -> Colophon.builder().plan(plan.event(EventType.of("content_view")).build()).build(),
        "pushes content_view itself");
  }

  @Test
  void aPageCountsAnEventThatBreaksThePlanAndStillPushesIt() {
    Colophon site = Colophon.builder().track(Behavior.FORMS).plan(PLAN).build();

    String head =
        site.page()
            .push(Events.formSubmit("f"))
            .push(Events.search("rye"))
            .push(Events.login("email"))
            .render()
            .head();

    assertThat(head).contains("\"event\":\"login\"");
    assertThat(site.offPlanEvents()).isOne();
  }

  @ParameterizedTest
  @EnumSource(
      names = {"GA", "API"},
      mode = EnumSource.Mode.EXCLUDE)
  void aBehaviourAddsTheEventsThatItsScriptReports(Behavior behavior) throws IOException {
    String script = Files.readString(Path.of("src/main/js/" + behavior + ".js"));
    Stream<String> reported =
        EventType.catalog().stream()
            .map(EventType::name)
            .filter(name -> script.contains('"' + name + '"'));

    TrackingPlan plan =
        Colophon.builder()
            .plan(TrackingPlan.builder().event(QUIZ).build())
            .track(behavior)
            .build()
            .plan();

    assertThat(plan.events())
        .map(EventType::name)
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(Stream.of("quiz_done"), reported).toList());
  }

  private static void refused(Consumer<TrackingPlan.Builder> change, String words) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> change.accept(PLAN.toBuilder()))
        .withMessageContaining(words);
  }
}
