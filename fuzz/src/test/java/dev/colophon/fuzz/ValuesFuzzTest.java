package dev.colophon.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.colophon.adapter.Adapter;
import dev.colophon.consent.Consent;
import dev.colophon.content.ReadOptions;
import dev.colophon.event.Event;
import dev.colophon.event.Events;
import dev.colophon.event.OrderOptions;
import dev.colophon.event.Visitor;
import dev.colophon.internal.orders.Money;
import dev.colophon.prismic.Prismic;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.provider.MethodSource;

/** Cookies, field paths, amounts, orders and events. */
@Timeout(10)
class ValuesFuzzTest {
  private static final ReadOptions QUIET = Promises.quietOptions().build();
  private static final List<OrderOptions> ORDER_OPTIONS =
      List.of(
          OrderOptions.builder().currency("EUR").readOptions(QUIET).build(),
          OrderOptions.builder()
              .currency("KWD")
              .withoutTax(true)
              .readOptions(QUIET.toBuilder().locale("de-CH").build())
              .build(),
          OrderOptions.builder().currency("JPY").readOptions(QUIET).build());

  /** For each CMS, the longest seed that holds an entry. */
  private static final Map<Adapter, String> RESPONSES =
      Promises.ADAPTERS.values().stream()
          .collect(
              Collectors.toMap(
                  adapter -> adapter,
                  adapter ->
                      Seeds.ofCms(adapter.name())
                          .filter(
                              seed ->
                                  !Promises.readsOrRefuses(() -> adapter.reader(QUIET).read(seed))
                                      .orElse(List.of())
                                      .isEmpty())
                          .max(Comparator.comparingInt(String::length))
                          .orElseThrow()));

  /** A cookie is never refused. */
  @MethodSource
  @FuzzTest
  void cookies(byte[] input) {
    Variants.checkText(
        input,
        header -> {
          assertThat(Consent.fromCookies(header)).isNotNull();
          assertThat(Prismic.previewRef(header)).isNotEqualTo("");
          Promises.isPrepared(
              Events.signUp("email")
                  .by(
                      Visitor.builder()
                          .cookies(header)
                          .url("https://site.example/?" + header)
                          .userAgent("Test")
                          .build()));
        });
  }

  static Stream<byte[]> cookies() {
    return Seeds.bytes(
        Stream.of(
            "_ga=GA1.1.123456789.1767607200; _ga_ABC123XYZ9=GS1.1.1767607200.3.1.1767607260.0.0.0",
            "_ga_ABC123XYZ9=GS2.1.s1767607200$o3$g1$t1767607260$j60$l0$h0",
            "_fbp=fb.1.1767607200000.123456789; _fbc=fb.1.1767607200000.AbC-d_e",
            "fbclid=AbC&email=cook%40example.com",
            "colophon_consent=\"analytics_storage:granted%7Cad_storage:denied\"; colophon_opt_out=0",
            "{\"_tracker\": \"a\", \"kitchen.prismic.io\": {\"preview\": \"https://kitchen.prismic.io/previews/a\"}}",
            "%7B%22kitchen%22%3A%7B%22preview%22%3A%22a%22%7D%7D"));
  }

  /** An input is a key, an equals sign and a path. A mapping that is taken never costs an entry. */
  @MethodSource
  @FuzzTest
  void fieldPaths(byte[] input) {
    Variants.checkText(
        input,
        text -> {
          String[] mapping = text.split("=", 2);
          ReadOptions options;
          try {
            options =
                Promises.quietOptions().field(mapping[0], mapping[mapping.length - 1]).build();
          } catch (IllegalArgumentException refusal) {
            Promises.isOneLine(refusal.getMessage());
            return;
          }
          RESPONSES.forEach(
              (adapter, response) ->
                  assertThat(adapter.reader(options).read(response))
                      .isNotEmpty()
                      .allSatisfy(Promises::isUsable));
        });
  }

  static Stream<byte[]> fieldPaths() {
    List<String> paths =
        List.of(
            "title",
            "author.name",
            "tags[0]",
            "body",
            "seo.heading",
            "body[0].children[1].text",
            "author",
            "id");
    List<String> keys =
        List.of(
            "id type title slug description locale status category categories tags author createDate publishDate version body wordCount readingTime featuredImage blocks parent breadcrumbs product.sku product.price custom.level"
                .split(" "));
    return Seeds.bytes(
        IntStream.range(0, keys.size())
            .mapToObj(i -> keys.get(i) + "=" + paths.get(i % paths.size())));
  }

  /** An amount that is read has the digits of its text, so none is dropped or made up. */
  @MethodSource
  @FuzzTest
  void money(byte[] input) {
    Variants.checkText(
        input,
        amount -> {
          Map<String, Object> order =
              Map.of(
                  "num",
                  "1",
                  "cart_cost",
                  amount,
                  "products",
                  List.of(Map.of("product_id", 1, "name", "Tin", "count", 1, "price", amount)));
          for (OrderOptions options : ORDER_OPTIONS) {
            Promises.readsOrRefuses(() -> Promises.ADAPTERS.get("modx").orders(options).read(order))
                .ifPresent(Promises::isUsable);
            Promises.readsOrRefuses(
                    () ->
                        Optional.ofNullable(
                            new Money(null, null, options).read(TextNode.valueOf(amount), "price")))
                .flatMap(read -> read)
                .ifPresent(
                    read -> assertThat(read.unscaledValue().abs()).isEqualTo(digitsOf(amount)));
          }
        });
  }

  static Stream<byte[]> money() {
    return Seeds.bytes(
        Stream.of(
            "12.5",
            "$1,234.56",
            "1.234,56 €",
            "CHF 1’234.–",
            "₹12,34,567.00",
            "١٬٢٣٤٫٥٦",
            "(9.99)",
            "¥1,234",
            "−3 kr.",
            "N/A"));
  }

  @MethodSource
  @FuzzTest
  void orders(byte[] input) {
    Variants.check(
        input,
        json -> {
          for (String shop : List.of("modx", "sfcc")) {
            for (OrderOptions options : ORDER_OPTIONS.subList(0, 2)) {
              Promises.readsOrRefuses(() -> Promises.ADAPTERS.get(shop).orders(options).read(json))
                  .ifPresent(Promises::isUsable);
            }
          }
        });
  }

  static Stream<byte[]> orders() {
    return Seeds.bytes(
        Stream.concat(Seeds.ofCms("sfcc"), Seeds.inTests("adapters-modx", "*OrdersTest.java")));
  }

  @MethodSource
  @FuzzTest
  void events(byte[] input) {
    Variants.checkText(
        input,
        json -> Promises.readsOrRefuses(() -> Event.fromJson(json)).ifPresent(Promises::isUsable));
  }

  static Stream<byte[]> events() {
    return Seeds.bytes(
        Stream.of(
                Seeds.files("samples", "events.jsonl").flatMap(String::lines),
                Seeds.inTests("core", "EventTest.java"),
                Seeds.inTests("cli", "SendTest.java"))
            .flatMap(each -> each));
  }

  private static BigInteger digitsOf(String text) {
    return new BigInteger(
        text.codePoints()
            .filter(Character::isDigit)
            .mapToObj(digit -> String.valueOf(Character.digit(digit, 10)))
            .collect(Collectors.joining()));
  }
}
