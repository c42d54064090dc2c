package dev.colophon.textpattern;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.Limits;
import dev.colophon.adapter.Adapter;
import dev.colophon.content.Author;
import dev.colophon.content.Content;
import dev.colophon.content.Status;
import dev.colophon.testing.AdapterContract;
import dev.colophon.textpattern.internal.TextpatternAdapter;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextpatternTest extends AdapterContract {
  private static final String FEED =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <feed xml:lang="fr-ca" xmlns="http://www.w3.org/2005/Atom">
        <title>Kitchen</title>
        <entry>
          <author><name>The Test Kitchen</name></author>
          <published>2026-01-05T11:00:00+01:00</published>
          <title type="html">Crème &amp;amp; &lt;i&gt; [2]</title>
          <link rel="alternate" href="https://site.example/index.php?id=12"/>
          <id>tag:site.example,2026:a/b</id>
          <category term="baking"/>
          <summary type="html"><![CDATA[<p>Short.</p><p>Sweet.</p>]]></summary>
        </entry>
      </feed>
      """;

  @Override
  protected Adapter adapter() {
    return new TextpatternAdapter();
  }

  @Override
  protected String entry(String title) {
    return "[{\"ID\": \"12\", \"Title\": " + title + ", \"Status\": \"4\"}]";
  }

  @Override
  protected String titleField() {
    return "Title";
  }

  @Override
  protected String noMatch() {
    return "<feed xmlns=\"http://www.w3.org/2005/Atom\"/>";
  }

  @Override
  protected String error(String message) {
    return "{\"error\": \"" + message + "\"}";
  }

  @Test
  void readsARow() {
    Content content =
        reader(options -> options.zone(ZoneId.of("America/New_York")))
            .readOne(
                """
        {"ID": 3, "Title": "Salt &amp; <b>", "Status": 2, "Posted": "2026-01-05 05:00:00", "Expires": "0000-00-00 00:00:00", "Category1": "", "Category2": "baking",
         "Keywords": "a, b", "Section": "blog", "description": "", "Excerpt_html": "<p>A &amp; B</p>", "custom_2": "easy",
         "Body_html": "<p>One <txp:image id=\\"4\\" /> two<txp:php>echo 1 + 2;</txp:php></p>"}""");

    assertThat(content.title()).isEqualTo("Salt & <b>");
    assertThat(content.status()).isEqualTo(Status.ARCHIVED);
    assertThat(content.publishDate()).isEqualTo("2026-01-05T10:00:00Z");
    assertThat(content.categories()).containsExactly("baking");
    assertThat(content.tags()).containsExactly("a", "b");
    assertThat(content.description()).isEqualTo("A & B");
    assertThat(content.wordCount()).isEqualTo(2);
    assertThat(content.custom())
        .isEqualTo(Map.of("section", "blog", "category2", "baking", "custom_2", "easy"));
  }

  @Test
  void readsTheFeed() {
    assertThat(reader().readOne(FEED + "<!-- Trace -->"))
        .isEqualTo(
            Content.builder("textpattern")
                .id("12")
                .type("article")
                .title("Crème & <i> [2]")
                .description("Short. Sweet.")
                .locale("fr-CA")
                .status(Status.PUBLISHED)
                .author(Author.builder().name("The Test Kitchen").build())
                .publishDate(Instant.parse("2026-01-05T10:00:00Z"))
                .categories(List.of("baking"))
                .custom("category1", "baking")
                .build());
  }

  @Test
  void takesTheSlugFromACleanLink() {
    Content content = reader().readOne(FEED.replace("index.php?id=12", "blog/creme"));

    assertThat(content.id()).isEqualTo("tag:site.example,2026:a/b");
    assertThat(content.slug()).isEqualTo("creme");
  }

  @Test
  void readsAFeedHoweverItWasSaved() {
    Content clean = reader().readOne(FEED);

    assertThat(reader().readOne(("\uFEFF" + FEED).getBytes(UTF_16LE))).isEqualTo(clean);
    assertThat(reader().readOne(FEED.getBytes(UTF_16BE))).isEqualTo(clean);
    assertThat(reader().readOne("\r\n" + FEED)).isEqualTo(clean);
    assertThat(reader().readOne(FEED.replace("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1)))
        .isEqualTo(clean);
    assertRefused(() -> reader().read(FEED.getBytes(ISO_8859_1)), "not UTF-8 at line 7");
  }

  @Test
  void readsTheSetUpXml() {
    Content content =
        reader()
            .readOne(
                """
        <resources><articles><article><title>A &amp;amp; B</title><category>one</category><category>two</category>
          <body>h2. Start

        Read "the *whole* guide":https://site.example/guide.</body><excerpt>A _flambé_ one.</excerpt>
          <comment><name>A reader</name></comment></article></articles></resources>""");

    assertThat(content.title()).isEqualTo("A &amp; B");
    assertThat(content.categories()).containsExactly("one", "two");
    assertThat(content.description()).isEqualTo("A flambé one.");
    assertThat(content.wordCount()).isEqualTo(5);
    assertThat(content.author()).isNull();
  }

  @Test
  void readsNoDtdAndNoExternalEntity(@TempDir Path folder) throws IOException {
    URI file = Files.writeString(folder.resolve("note.txt"), "private").toUri();
    String body = "<feed><entry><title>&x;</title></entry></feed>";

    assertRefused(
        () -> reader().read("<!DOCTYPE feed [<!ENTITY x SYSTEM \"" + file + "\">]>" + body), "DTD");
    assertRefused(
        () -> reader().read("<!-- <a> --><!DOCTYPE feed SYSTEM \"" + file + "\">" + body), "DTD");
  }

  @Test
  void refusesOtherOrBrokenXml() {
    assertRefused(() -> reader().read("<rss/>"), "?atom=1");
    assertRefused(() -> reader().read("<a>".repeat(501) + "</a>".repeat(501)), "limit of 500");
    assertRefused(
        () ->
            reader(options -> options.limits(Limits.builder().documentBytes(20).build()))
                .read(FEED),
        "limit of 20 bytes");
    for (int length = 1; length < FEED.strip().length(); length++) {
      String part = FEED.substring(0, length);
      assertRefused(() -> reader().read(part), "cut off");
    }
  }
}
