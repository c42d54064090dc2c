package dev.colophon.servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.colophon.content.Block;
import dev.colophon.content.Content;
import dev.colophon.event.Event;
import dev.colophon.event.Events;
import dev.colophon.page.Attributes;
import dev.colophon.page.Colophon;
import dev.colophon.page.Snippets;
import dev.colophon.servlet.thymeleaf.ColophonDialect;
import freemarker.template.Configuration;
import freemarker.template.Template;
import gg.jte.ContentType;
import gg.jte.output.StringOutput;
import gg.jte.resolve.DirectoryCodeResolver;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;

/** Runs the templates that the manual shows, on text that each engine could spoil. */
class TemplatesTest {
  private static final String TEXT = "Tom & \"Jerry\" </script> it's [[${7*7}]] é";

  private final Block block = Block.builder(1).type(TEXT).build();
  private final Event click = Events.ctaClick(TEXT);
  private final Content post = Content.builder("test").title(TEXT).blocks(List.of(block)).build();
  private final Snippets snippets =
      Colophon.builder().gtm("GTM-ABC123").build().page(post).render();
  private final Map<String, Object> model =
      new HashMap<>(Map.of("colophon", snippets, "post", post, "subscribe", click));

  @Test
  void thymeleaf() throws IOException {
    assertIsEscapedOnce(thymeleaf(fromTheManual("html")));
  }

  @Test
  void thymeleafMarksViewsAndSkipsNull() {
    assertThat(
            Jsoup.parse(thymeleaf("<img colophon:view='${subscribe}' colophon:block='${none}'>"))
                .selectFirst("img")
                .attributes())
        .extracting(each -> entry(each.getKey(), each.getValue()))
        .containsExactlyInAnyOrderElementsOf(
            Attributes.onView(click).toMap().entrySet().stream()
                .map(each -> entry(each.getKey(), each.getValue()))
                .toList());
  }

  @Test
  void thymeleafLeavesAMarkThatIsWrittenOutAlone() {
    String markup =
        "<p data-colophon-block='{\"position\":1}' data-colophon-event='{\"name\":\"a\"}'>";

    assertThat(thymeleaf(markup)).isEqualTo(markup);
  }

  @Test
  void thymeleafNamesAValueOfTheWrongType() {
    assertThatThrownBy(() -> thymeleaf("<p colophon:block='${post}'>"))
        .hasStackTraceContaining("colophon:block expects a dev.colophon.content.Block");
  }

  @Test
  void jte(@TempDir Path folder) throws IOException {
    // The manual's template takes a Tracking, which has these two methods as Snippets does.
    Files.writeString(
        folder.resolve("page.jte"),
        fromTheManual("jte").replace("servlet.Tracking", "page.Snippets"));
    StringOutput page = new StringOutput();

    gg.jte.TemplateEngine.create(
            new DirectoryCodeResolver(folder), folder.resolve("classes"), ContentType.Html)
        .render("page.jte", model, page);

    assertIsEscapedOnce(page.toString());
  }

  @Test
  void freeMarker() throws Exception {
    model.put("subscribeMark", Attributes.onClick(click));
    StringWriter page = new StringWriter();

    new Template(
            "page.ftlh", fromTheManual("ftlh"), new Configuration(Configuration.VERSION_2_3_34))
        .process(model, page);

    assertThat(page.toString()).contains(snippets.head(), snippets.body());
    assertThat(Jsoup.parse(page.toString()).select("button").attr("data-colophon-event"))
        .isEqualTo(Attributes.onClick(click).toMap().get("data-colophon-event"));
  }

  private String thymeleaf(String template) {
    TemplateEngine engine = new TemplateEngine();
    engine.addDialect(new ColophonDialect());
    return engine.process(template, new Context(Locale.ROOT, model));
  }

  private void assertIsEscapedOnce(String html) {
    Document page = Jsoup.parse(html);
    assertThat(html)
        .containsOnlyOnce(snippets.head())
        .containsOnlyOnce(snippets.body())
        .doesNotContain("colophon:", ":colophon");
    assertThat(page.select("section").attr("data-colophon-block"))
        .isEqualTo(Attributes.block(block).toMap().get("data-colophon-block"));
    assertThat(page.select("button").attr("data-colophon-event"))
        .isEqualTo(Attributes.onClick(click).toMap().get("data-colophon-event"));
  }

  private static String fromTheManual(String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
        .matcher(Files.readString(Path.of("../docs/web.md")))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }
}
