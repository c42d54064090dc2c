package dev.colophon.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.colophon.content.Author;
import dev.colophon.content.Block;
import dev.colophon.content.Content;
import dev.colophon.content.Status;
import dev.colophon.event.Event;
import dev.colophon.event.Events;
import dev.colophon.event.Item;
import dev.colophon.event.Order;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jsoup.Jsoup;

/** Content for the tests of pages. */
final class Samples {
  static final Content RICH =
      Content.builder("sanity")
          .id("rich")
          .type("post")
          .title("Rye")
          .slug("rye")
          .locale("en-US")
          .status(Status.PUBLISHED)
          .author(Author.builder().id("a1").name("The Test Kitchen").build())
          .categories(List.of("Baking", "Bread"))
          .tags(List.of("dark", "slow", "sour"))
          .publishDate(Instant.parse("2026-01-05T10:00:00Z"))
          .updateDate(Instant.parse("2026-02-11T08:30:00Z"))
          .version("3")
          .wordCount(450)
          .readingTime(3)
          .hasImages(true)
          .blocks(
              List.of(
                  Block.builder(1).type("hero").id("b1").build(),
                  Block.builder(2).type("quote").build()))
          .origin("dataset", "production")
          .custom("level", "easy")
          .build();

  static final Content BARE =
      Content.builder("prismic").id("bare").type("page").tags(List.of("only")).build();

  static final Event PURCHASE =
      Events.purchase(
          Order.builder("1042", "EUR")
              .item(Item.builder().id("PAN").price(new BigDecimal("24.75")).quantity(2).build())
              .build());

  private Samples() {}

  /** Returns a page's JSON block, as an HTML parser finds it. */
  static JsonNode data(Snippets snippets) {
    try {
      return new ObjectMapper()
          .readTree(Jsoup.parse(snippets.head()).select("script[data-colophon]").get(0).data());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
