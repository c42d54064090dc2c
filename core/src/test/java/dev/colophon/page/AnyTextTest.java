package dev.colophon.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.content.Content;
import dev.colophon.event.Event;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

class AnyTextTest {
  static final List<String> TRAPS =
      List.of(
          "</script>",
          "</ScRiPt ",
          "<!--",
          "<script>",
          "-->",
          "]]>",
          "&lt;",
          "\\",
          "\\u003c",
          "\"",
          "'",
          "`${a}`",
          "\0",
          "\r\n",
          "\u2028",
          "\u2029",
          "\ud83d",
          "\ude00",
          "😀",
          "\ufeff",
          "\u0085",
          "é");

  private static final Colophon COLOPHON =
      Colophon.builder().gtm("GTM-ABC123").gtag("G-ABCD").build();

  @Provide
  Arbitrary<String> anyText() {
    Arbitrary<String> anyChar =
        Arbitraries.integers()
            .between(0, 0xFFFF)
            .map(code -> String.valueOf((char) code.intValue()));
    return Arbitraries.oneOf(Arbitraries.of(TRAPS), anyChar)
        .list()
        .ofMaxSize(20)
        .map(parts -> "x" + String.join("", parts));
  }

  @Property(seed = "1", tries = 500)
  void anyStringSurvivesTheRenderer(@ForAll("anyText") String text) {
    // The parser that checks the result takes no half of a surrogate pair in a key.
    String key = new String(text.getBytes(UTF_8), UTF_8);
    Snippets snippets =
        COLOPHON
            .page(Content.builder("test").title(text).tags(List.of(text)).custom(key, text).build())
            .push(Event.of("note").with("text", text))
            .render();

    Document page =
        Jsoup.parse(snippets.insertInto("<html><head></head><body><p>after</p></body></html>"));
    JsonNode data = Samples.data(snippets);

    assertThat(page.select("head > script")).hasSize(4);
    assertThat(page.select("body > p").text()).isEqualTo("after");
    assertThat(snippets.head().chars()).allMatch(c -> c == '\n' || (c >= ' ' && c <= '~'));
    assertThat(
            List.of(
                data.at("/pushes/2/content/title"),
                data.at("/pushes/2/content/tags/0"),
                data.at("/pushes/2/content/custom").path(key),
                data.at("/content/content_title"),
                data.at("/events/0/pushes/0/text")))
        .extracting(JsonNode::textValue)
        .containsOnly(text);
  }

  @Property(seed = "2", tries = 300)
  void anyStringSurvivesTheJsonForm(@ForAll("anyText") String text) {
    String line = Content.builder("test").title(text).build().toJson();

    assertThat(line.lines()).hasSize(1);
    assertThat(Content.fromJson(line).title()).isEqualTo(text);
  }
}
