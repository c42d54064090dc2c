package dev.colophon.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.audit.Audit;
import dev.colophon.audit.DataLayer;
import dev.colophon.audit.Finding;
import dev.colophon.page.Colophon;
import dev.colophon.page.Snippets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.api.AbstractAssert;
import org.jspecify.annotations.Nullable;

/**
 * Assertions on the tags of a rendered page. No browser is needed: see {@link DataLayer} for what
 * is read.
 *
 * <pre>{@code
 * assertThatPage(html).passesAudit(colophon).at("content_view").sees("content.type", "recipe");
 * }</pre>
 */
public final class PageAssert extends AbstractAssert<PageAssert, String> {
  private final DataLayer dataLayer;

  private PageAssert(String html) {
    super(html, PageAssert.class);
    isNotNull();
    dataLayer = DataLayer.of(html);
  }

  /** Starts with a page's HTML. */
  public static PageAssert assertThatPage(String html) {
    return new PageAssert(html);
  }

  /** Starts with the snippets of a page that is not rendered. */
  public static PageAssert assertThatPage(Snippets snippets) {
    return new PageAssert(
        snippets.insertInto("<!doctype html><html><head></head><body></body></html>"));
  }

  /** Asserts that these events are pushed in this order, perhaps with others among them. */
  public PageAssert pushes(String... events) {
    assertThat(dataLayer.events()).as("the page's events").containsSubsequence(events);
    return this;
  }

  /** Asserts that these events are pushed in this order, and no other but GTM's start message. */
  public PageAssert pushesExactly(String... events) {
    assertThat(dataLayer.events())
        .as("the page's events")
        .filteredOn(event -> !event.equals("gtm.js"))
        .containsExactly(events);
    return this;
  }

  /** Asserts that an event is not pushed. */
  public PageAssert doesNotPush(String event) {
    assertThat(dataLayer.events()).as("the page's events").doesNotContain(event);
    return this;
  }

  /** Asserts that nothing is pushed, as on a preview. */
  public PageAssert pushesNothing() {
    assertThat(dataLayer.pushes()).as("the page's pushes").isEmpty();
    return this;
  }

  /** Asserts that an {@link Audit} finds no error. */
  public PageAssert passesAudit() {
    return passes(Audit.standard());
  }

  /** Asserts that an {@link Audit} finds no error, and no event that breaks the site's plan. */
  public PageAssert passesAudit(Colophon site) {
    return passes(Audit.of(site));
  }

  /** Asserts that an event is pushed once, and goes on with what a tag sees then. */
  public TagAssert at(String event) {
    int times = dataLayer.at(event).size();
    if (times > 1) {
      throw failure("Expected %s once, but the page pushes it %d times", event, times);
    }
    return at(event, 0);
  }

  /** Goes on with what a tag sees at one of several pushes of an event, counted from 0. */
  public TagAssert at(String event, int index) {
    List<Map<String, @Nullable Object>> models = dataLayer.at(event);
    if (index >= models.size()) {
      throw failure(
          "Expected the page to push %s%s, but its events are %s",
          event, index == 0 ? "" : " " + (index + 1) + " times", dataLayer.events());
    }
    return new TagAssert(this, event, models.get(index));
  }

  private PageAssert passes(Audit audit) {
    String errors =
        audit.check(actual).stream()
            .filter(finding -> finding.severity() == Finding.Severity.ERROR)
            .map(finding -> "\n  line " + finding + "\n    " + finding.mend())
            .collect(Collectors.joining());
    if (!errors.isEmpty()) {
      throw failure("Expected the page to pass the audit, but it found:%s", errors);
    }
    return this;
  }
}
