package dev.colophon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.event.Event;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class OrderTest extends CommandTestBase {
  private static final String BASKET =
      "{\"basketId\": \"b\", \"taxation\": \"gross\", \"productTotal\": 12, \"adjustedMerchandizeTotalTax\": 2}";

  @Test
  void printsOneEventThatCanBeReadBack() {
    Result result =
        run(
            BASKET,
            "order --cms sfcc --currency EUR --without-tax --basket-event begin_checkout -");

    assertThat(result.out().lines()).hasSize(1);
    assertThat(Event.fromJson(result.out()).toJson())
        .contains("\"begin_checkout\"", "\"value\":10");
  }

  @Test
  void takesTheSourcesSettings() throws IOException {
    write("shop.yml", "sources: {shop: {cms: sfcc, currency: CHF, without-tax: true}}", UTF_8);

    assertThat(run(BASKET, "order --config shop.yml --source shop -").out())
        .contains("CHF", "\"value\":10");
  }

  @Test
  void saysWhatIsWrong() {
    run(BASKET, "order --cms sfcc -").failedWith(1, "--currency");
    run(BASKET, "order --cms sfcc --currency euros -").failedWith(2, "not a currency code");
    run(BASKET, "order --cms bludit -").failedWith(2, "bludit has no orders");
  }
}
