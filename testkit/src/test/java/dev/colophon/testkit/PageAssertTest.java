package dev.colophon.testkit;

import static dev.colophon.testkit.PageAssert.assertThatPage;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colophon.content.Content;
import dev.colophon.event.Events;
import dev.colophon.event.TrackingPlan;
import dev.colophon.page.Colophon;
import java.util.List;
import org.junit.jupiter.api.Test;

class PageAssertTest {
  private static final Content POST =
      Content.builder("cms")
          .id("p1")
          .type("recipe")
          .wordCount(840)
          .tags(List.of("bread", "basics"))
          .build();
  private static final Colophon SITE =
      Colophon.builder()
          .gtm("GTM-ABC123")
          .plan(TrackingPlan.builder().use("search").build())
          .build();

  @Test
  void aTagSeesThePageAndItsEvents() {
    assertThatPage(SITE.page(POST).push(Events.search("rye")).render())
        .passesAudit(SITE)
        .pushes("content_view", "gtm.js", "search")
        .pushesExactly("page_load", "content_view", "search")
        .doesNotPush("purchase")
        .at("content_view")
        .sees("content.wordCount", 840)
        .sees("content.tags", List.of("bread", "basics"))
        .sees("content.tags.1", "basics")
        .seesNo("search.term")
        .and()
        .at("search")
        .sees("content.id", "p1")
        .variable("search.term")
        .isEqualTo("rye");
  }

  @Test
  void aMissingResetShowsAsWhatIsLeftOver() {
    PageAssert page =
        assertThatPage(
            "<script>dataLayer.push({event:'a',t:[1,2,3]});dataLayer.push({event:'a',t:[9]})</script>");

    page.at("a", 1).sees("t", List.of(9, 2, 3));
    assertThatThrownBy(() -> page.at("a")).hasMessageContaining("2 times");
  }

  @Test
  void aPreviewPushesNothing() {
    assertThatPage(SITE.page(POST).preview(true).render()).pushesNothing();
  }

  @Test
  void eachFailureSaysWhatIsThere() {
    PageAssert page = assertThatPage(SITE.page(POST).push(Events.login("email")).render());

    assertThatThrownBy(() -> page.at("content_view").sees("content.type", "post"))
        .hasMessageContaining("content.type = \"post\", but it sees \"recipe\"");
    assertThatThrownBy(() -> page.at("content_view").sees("content.wordCount", "840"))
        .hasMessageContaining("it sees 840");
    assertThatThrownBy(() -> page.at("content_view").seesNo("content.id"))
        .hasMessageContaining("it sees \"p1\"");
    assertThatThrownBy(() -> page.at("search"))
        .hasMessageContaining("[page_load, content_view, gtm.js, login]");
    assertThatThrownBy(() -> page.passesAudit(SITE))
        .hasMessageContaining("unknown event \"login\"");
    assertThatThrownBy(() -> page.pushes("login", "page_load")).isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> page.pushesExactly("page_load")).isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> page.doesNotPush("login")).isInstanceOf(AssertionError.class);
    assertThatThrownBy(page::pushesNothing).isInstanceOf(AssertionError.class);
  }
}
