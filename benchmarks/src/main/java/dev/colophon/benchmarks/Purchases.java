package dev.colophon.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colophon.delivery.Receipt;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.destination.Destination;
import dev.colophon.delivery.destination.Ga4;
import dev.colophon.delivery.destination.Meta;
import dev.colophon.event.Event;
import dev.colophon.http.HttpReply;
import dev.colophon.http.HttpTransport;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** The event that the delivery benchmarks track, and destinations for it that reach no network. */
final class Purchases {
  private static final Event PURCHASE =
      Event.fromJson(
          """
          {"name": "purchase",
           "params": {"transaction_id": "1042", "currency": "EUR", "value": 49.5,
                      "items": [{"item_id": "A1", "item_name": "Rye starter", "price": 12.5, "quantity": 2},
                                {"item_id": "B7", "item_name": "Proofing basket", "price": 24.5, "quantity": 1}]},
           "visitor": {"url": "https://shop.example/thanks", "ip": "203.0.113.7",
                       "userAgent": "Mozilla/5.0 (X11; Linux x86_64; rv:146.0) Gecko/20100101 Firefox/146.0",
                       "cookies": "_ga=GA1.1.1234567890.1700000000; _fbp=fb.1.1700000000000.1116446470",
                       "customer": {"email": "buyer@example.com"}}}
          """);

  private static final int BURST = 5000;

  private Purchases() {}

  /** Tracks so many, in bursts that the tracker's queue has room for. */
  static void store(Tracker tracker, int events) {
    for (int tracked = 0; tracked < events; tracked += BURST) {
      Stream.generate(Purchases::next)
          .limit(BURST)
          .map(tracker::track)
          .toList()
          .forEach(receipt -> stored(receipt.join()));
    }
  }

  /** Returns the purchase with an id that no other has. */
  static Event next() {
    return PURCHASE.withId("order-" + ThreadLocalRandom.current().nextLong(Long.MAX_VALUE));
  }

  static Destination ga4(int status) {
    return Ga4.builder("G-ABC123XYZ9", "secret").transport(answering(status)).build();
  }

  static Destination meta(int status) {
    return Meta.builder("123456789012345", "token").transport(answering(status)).build();
  }

  private static HttpTransport answering(int status) {
    HttpReply reply = HttpReply.of(status, Map.of(), "{\"events_received\":1}".getBytes(UTF_8));
    return call -> reply;
  }

  /** An event that is turned away costs less, so one of those would spoil a figure. */
  static Receipt stored(Receipt receipt) {
    if (receipt.status() != Receipt.Status.STORED || !receipt.problems().isEmpty()) {
      throw new IllegalStateException("an event was " + receipt);
    }
    return receipt;
  }

  /** Returns a folder for a database, on the disk that the project is on. */
  static Path newFolder() {
    try {
      return Files.createTempDirectory(Files.createDirectories(Path.of("target")), "outbox");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
