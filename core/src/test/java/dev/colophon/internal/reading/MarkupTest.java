package dev.colophon.internal.reading;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document.OutputSettings;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities.EscapeMode;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

class MarkupTest {
  private static final List<String> LEAVES =
      List.of(
          "word",
          "<em>in<span class=a>li</span>ne</em>",
          " ",
          "a &amp; b",
          "1 < 2",
          "&eacute;&#233;&#x1F35E;",
          "&nosuch;",
          "<br>",
          "<BR/>",
          "<img alt=\"a > b\" src='x'>",
          "<!-- <p>not</p> -->",
          "<p><script>if (a<b) say('</p>')</script></p>",
          "<p><style>p > b {}</style></p>");
  private static final List<String> TAGS = List.of("div", "blockquote", "SECTION");

  @Test
  void findsTheTextThatJsoupsTreeHolds() {
    Random random = new Random(7);
    for (int round = 0; round < 2000; round++) {
      String html = anyHtml(random, 3);
      assertThat(requireNonNullElse(Markup.plain(html), "").replaceAll(" +", " "))
          .as(html)
          .isEqualTo(textOf(Jsoup.parseBodyFragment(html).body()).strip().replaceAll(" +", " "));
    }
  }

  @Test
  void decodesTheReferencesThatJsoupDoes() {
    OutputSettings everyName =
        new OutputSettings().escapeMode(EscapeMode.extended).charset("US-ASCII");
    for (int c = 1; c < 0x3000; c++) {
      String named = org.jsoup.nodes.Entities.escape(Character.toString(c), everyName);
      String text = "%s &#%d; &#X%x; &#%dth;".formatted(named, c, c, c);
      assertThat(Entities.decode(text)).as(text).isEqualTo(Parser.unescapeEntities(text, true));
    }
    assertThat(Entities.decode("&#0;&#xD800;&#99999999999;")).isEqualTo("\uFFFD".repeat(3));
    assertThat(Entities.decode("&; &#; &#x; &nosuch; &a#b; ?a&copy=1"))
        .isEqualTo("&; &#; &#x; &nosuch; &a#b; ?a&copy=1");
  }

  @Test
  void takesHtmlThatIsCutOffAnywhere() {
    String html = "start " + String.join("", LEAVES);
    for (int length = "start".length(); length < html.length(); length++) {
      assertThat(Markup.plain(html.substring(0, length)))
          .startsWith("start")
          .doesNotContain("alt", "not", "say");
    }
  }

  private static String textOf(Node node) {
    if (node instanceof org.jsoup.nodes.TextNode text) {
      return text.getWholeText();
    }
    String gap =
        node instanceof Element element && (element.isBlock() || element.nameIs("br")) ? " " : "";
    return node.childNodes().stream()
        .map(MarkupTest::textOf)
        .collect(Collectors.joining("", gap, gap));
  }

  private static String anyHtml(Random random, int depth) {
    StringBuilder html = new StringBuilder();
    for (int count = random.nextInt(4); count > 0; count--) {
      String tag = TAGS.get(random.nextInt(TAGS.size()));
      html.append(
          depth == 0 || random.nextBoolean()
              ? LEAVES.get(random.nextInt(LEAVES.size()))
              : "<" + tag + " class=a>x" + anyHtml(random, depth - 1) + "x</" + tag + ">");
    }
    return html.toString();
  }
}
