package dev.colophon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.delivery.Receipt;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.destination.Destination;
import dev.colophon.delivery.destination.Meta;
import dev.colophon.event.Events;
import dev.colophon.event.Visitor;
import dev.colophon.http.HttpReply;
import dev.colophon.testing.internal.Loopback;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What {@link SmallHeapTest} runs in a process of its own. Most input here has no end. */
final class PastTheLimits {
  private static final String DOCUMENT = "limit of 64 MB";
  private static final String NESTING = "nested deeper than the limit of 500";

  private PastTheLimits() {}

  public static void main(String[] args) throws Exception {
    // Small objects make the largest tree.
    String objects = "{\"a\":[1]},";
    refuses("map --cms contentful -", endless("{\"items\":[", objects), DOCUMENT);
    refuses(
        "map --cms sanity -",
        endless("{\"_id\":\"a\",\"_type\":\"b\"}\n{\"title\":\"", "麦"),
        DOCUMENT);
    refuses("map --cms bludit -", endless("<?php ", "comment "), DOCUMENT);
    refuses("map --cms textpattern -", endless("<feed>", "<entry/>"), DOCUMENT);
    refuses(
        "order --cms sfcc -", endless("{\"productItems\":[", "{\"productId\":\"a\"},"), DOCUMENT);
    refuses("audit -", endless("<html>", "<p>"), DOCUMENT);
    refuses("render --gtm GTM-ABC123 --into -", endless("<html>", "<p>"), DOCUMENT);
    refuses("webhook --cms sanity --secret s -", endless("[", objects), "limit of 10 MB");

    String send = "send --dry-run --ga4 G-ABC123XYZ9 -";
    refuses(send, repeating("{\"name\":\"", "a long 麦 ", 65L << 20), DOCUMENT);
    refuses(send, endless("[\n", "  {\n    \"name\": \"search\"\n  },\n"), DOCUMENT);

    for (String cms :
        List.of(
            "contentful",
            "sanity",
            "prismic",
            "datocms",
            "hygraph",
            "modx",
            "bludit",
            "textpattern",
            "processwire",
            "sfcc")) {
      refuses("map --cms " + cms + " -", endless("", "{\"a\":["), NESTING);
    }
    refuses("map --cms textpattern -", repeating("<feed>", "<a>", 1 << 20), NESTING);

    try (Loopback site = new Loopback()) {
      site.route(
          "/index.php",
          exchange -> {
            exchange.sendResponseHeaders(200, 0);
            endless("<feed>", "<entry/>").transferTo(exchange.getResponseBody());
          });
      Files.writeString(
          Path.of("site.yml"), "sources: {textpattern: {endpoint: '" + site.url("") + "'}}");
      refuses(
          "fetch --config site.yml --cms textpattern --type article",
          InputStream.nullInputStream(),
          DOCUMENT);
      refuses("audit " + site.url("/index.php"), InputStream.nullInputStream(), DOCUMENT);
    }
    fillsTheOutboxInMemory();
  }

  private static void refuses(String command, InputStream input, String words) {
    System.out.println(command);
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            input,
            new PrintStream(OutputStream.nullOutputStream(), true, UTF_8),
            new PrintStream(err, true, UTF_8),
            Map.of(),
            Path.of(""));

    int exitCode = Main.run(terminal, command.split(" "));

    assertThat(err.toString(UTF_8)).contains(words).hasSizeLessThan(1000);
    assertThat(exitCode).isEqualTo(1);
  }

  private static void fillsTheOutboxInMemory() {
    System.out.println("the outbox in memory");
    Destination down =
        Meta.builder("123456789012345", "token")
            .transport(call -> HttpReply.of(503, Map.of(), new byte[0]))
            .build();
    Visitor visitor =
        Visitor.builder()
            .url("https://site.example/")
            .userAgent("Test ".repeat(400))
            .ip("203.0.113.7")
            .userId("u1")
            .build();
    try (Tracker tracker =
        Tracker.builder().destination(down).closeTimeout(Duration.ofMillis(1)).build()) {
      Receipt last;
      do {
        last =
            Stream.generate(() -> tracker.track(Events.search("rye").by(visitor)))
                .limit(500)
                .toList()
                .get(499)
                .join();
      } while (last.status() == Receipt.Status.STORED);
      assertThat(last.toString()).contains("full");
    }
  }

  private static InputStream endless(String start, String part) {
    return repeating(start, part, Long.MAX_VALUE);
  }

  private static InputStream repeating(String start, String part, long bytes) {
    byte[] block = part.repeat(10_000).getBytes(UTF_8);
    InputStream parts =
        new InputStream() {
          private long given;

          @Override
          public int read() {
            return given < bytes ? block[(int) (given++ % block.length)] & 0xFF : -1;
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            if (given >= bytes) {
              return -1;
            }
            int from = (int) (given % block.length);
            int count = Math.min(length, block.length - from);
            System.arraycopy(block, from, buffer, offset, count);
            given += count;
            return count;
          }
        };
    return new SequenceInputStream(new ByteArrayInputStream(start.getBytes(UTF_8)), parts);
  }
}
