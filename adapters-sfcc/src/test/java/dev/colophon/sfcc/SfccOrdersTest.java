package dev.colophon.sfcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colophon.InputException;
import dev.colophon.event.Customer;
import dev.colophon.event.Event;
import dev.colophon.event.OrderOptions;
import dev.colophon.event.OrderReader;
import dev.colophon.internal.Names;
import dev.colophon.page.Colophon;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SfccOrdersTest {
  private static final String ORDER =
      """
      {"orderNo": "000042", "status": "new", "currency": "EUR", "taxation": "gross", "orderToken": "t0ken",
       "customerInfo": {"email": "buyer@example.com"}, "billingAddress": {"postalCode": "10115", "countryCode": "DE"},
       "couponItems": [{"code": "UNUSED", "valid": true}], "orderPriceAdjustments": [{"couponCode": "TENTH", "price": -18}],
       "productItems": [
         {"productId": "tin", "quantity": 2, "price": 132, "priceAfterItemDiscount": 120, "priceAfterOrderDiscount": 108, "taxRate": 0.2,
          "priceAdjustments": [{"couponCode": "TINS", "price": -12}]},
         {"productId": "set", "quantity": 1, "price": 48, "priceAfterItemDiscount": 48, "priceAfterOrderDiscount": 43.2, "taxRate": 0.2,
          "bundledProductItems": [{"productId": "part", "price": null}],
          "optionItems": [{"price": 12, "priceAfterItemDiscount": 12, "priceAfterOrderDiscount": 10.8, "taxRate": 0.2}]}],
       "productTotal": 162, "shippingTotal": 6, "taxTotal": 28, "adjustedMerchandizeTotalTax": 27, "adjustedShippingTotalTax": 1}""";

  private final OrderReader reader = Sfcc.orders(OrderOptions.defaults());
  private final OrderReader net = Sfcc.orders(OrderOptions.builder().withoutTax(true).build());

  static String snakeCase(String json) {
    return Pattern.compile("\"\\w+\":")
        .matcher(json)
        .replaceAll(key -> Names.snakeCase(key.group()));
  }

  private static String sfra(String locale, String currency, String subTotal) {
    return """
        {"locale": "%s", "order": {"orderNumber": "7", "totals": {"subTotal": "%s", "totalTax": "-"},
         "items": {"items": [{"id": "tin", "price": {"sales": {"value": 1, "currency": "%s"}}}]}}}"""
        .formatted(locale, subTotal, currency);
  }

  private BigDecimal valueOf(String json) {
    return new BigDecimal(reader.read(json).params().get("value").toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e400", "\"1e999999999\""})
  void aProductWhosePriceIsOutOfRangeHasNone(String price) {
    Event view = reader.read("{\"id\": \"tin\", \"currency\": \"EUR\", \"price\": " + price + "}");

    assertThat(view.toJson()).contains("\"item_id\":\"tin\"").doesNotContain("price", "value");
  }

  @Test
  void makesAPurchase() {
    Event event = reader.read(ORDER);

    assertThat(event.id()).isEqualTo("order-000042");
    assertThat(event.toJson())
        .contains(
            "\"transaction_id\":\"000042\"",
            "\"value\":162",
            "\"tax\":28",
            "\"shipping\":6",
            "\"coupon\":\"TENTH\"",
            "[{\"item_id\":\"tin\",\"coupon\":\"TINS\",\"quantity\":2,\"price\":54.00,\"discount\":12.00},{\"item_id\":\"set\",\"quantity\":1,\"price\":54.00,\"discount\":6.00}]")
        .doesNotContain("UNUSED", "t0ken");
    assertThat(reader.read(snakeCase(ORDER)).params()).isEqualTo(event.params());
  }

  @Test
  void sharesAnOrdersDiscountWhereTheLinesDoNot() {
    String unshared = ORDER.replace("priceAfterOrderDiscount", "other");

    assertThat(reader.read(unshared).params()).isEqualTo(reader.read(ORDER).params());
    assertThat(net.read(unshared).params()).isEqualTo(net.read(ORDER).params());
  }

  @Test
  void takesTheTaxOutOfGrossPricesOnly() {
    assertThat(net.read(ORDER).toJson())
        .contains(
            "\"value\":135", "\"shipping\":5", "\"tax\":28", "\"price\":45.00,\"discount\":10.00");
    assertThat(net.read(ORDER.replace("gross", "net")).params())
        .isEqualTo(reader.read(ORDER).params());
    assertThatThrownBy(() -> net.read(ORDER.replace("taxation", "other")))
        .hasMessageContaining("ambiguous");
  }

  @Test
  void keepsTheBuyerOffThePageAndWithTheEvent() {
    Event read = reader.read(ORDER);
    Event event = read.by(read.visitor().toBuilder().clientId("1.2").build());

    assertThat(event.visitor().customer())
        .isEqualTo(
            Customer.builder()
                .email("buyer@example.com")
                .postalCode("10115")
                .country("DE")
                .build());
    assertThat(Colophon.builder().gtag("G-ABC123XYZ9").build().page().push(event).render().head())
        .contains("000042")
        .doesNotContain("buyer", "10115");
  }

  @ParameterizedTest
  @ValueSource(strings = {"failed", "cancelled", "REPLACED"})
  void refusesAnOrderThatCameToNothing(String status) {
    assertThatThrownBy(() -> reader.read(ORDER.replace("\"new\"", '"' + status + '"')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no purchase");
  }

  @Test
  void leavesOutWhatABasketDoesNotKnowYet() {
    Event event =
        reader.read(
            """
        {"basketId": "b", "currency": "EUR", "productTotal": 6, "taxTotal": null, "shippingTotal": null, "productItems": [{"productId": "flour", "quantity": 1.5, "price": 6}]}""");

    assertThat(event.name()).isEqualTo("view_cart");
    assertThat(event.params()).containsOnlyKeys("currency", "value", "items");
    assertThat(event.toJson()).contains("\"quantity\":1.5,\"price\":4.00");
    assertThat(event.visitor()).isNull();
  }

  @Test
  void subtractsAndSharesSfrasDiscounts() {
    String order =
        """
        {"locale": "fr_FR", "order": {"orderNumber": "7", "totals": {"subTotal": "1 500,00 €", "totalShippingCost": "5,00 €", "totalTax": "225,00 €", "grandTotal": "1 350,00 €",
          "orderLevelDiscountTotal": {"value": 150}, "shippingLevelDiscountTotal": {"value": 5}}, "items": {"items": [
          {"id": "oven", "quantity": 2, "price": {"sales": {"value": 600, "currency": "EUR"}}, "priceTotal": {"price": "1 200,00 €"}},
          {"id": "stone", "quantity": 1, "price": {"sales": {"value": 300, "currency": "EUR"}}, "priceTotal": {"price": "300,00 €"}}]}}}""";

    assertThat(reader.read(order).toJson())
        .contains(
            "\"value\":1350.00",
            "\"shipping\":0",
            "\"price\":540.00,\"discount\":60.00",
            "\"price\":270.00,\"discount\":30.00");
    assertThat(net.read(order).toJson()).contains("\"value\":1125.00", "\"price\":450.00");
  }

  @Test
  void readsMoneyAsEveryLocaleOfTheJdkWritesIt() {
    for (Locale locale : Locale.getAvailableLocales()) {
      // Cape Verde writes its currency's sign as the decimal mark.
      if (locale.getCountry().length() == 2 && !locale.getCountry().equals("CV")) {
        NumberFormat format = NumberFormat.getCurrencyInstance(locale);
        format.setMaximumFractionDigits(format.getCurrency().getDefaultFractionDigits());
        format.setMinimumFractionDigits(format.getCurrency().getDefaultFractionDigits());
        for (String digits : List.of("7.25", "1234", "12345678.5")) {
          BigDecimal amount =
              new BigDecimal(digits).setScale(format.getMaximumFractionDigits(), RoundingMode.DOWN);
          String tag = locale.stripExtensions().toLanguageTag();
          assertThat(
                  valueOf(sfra(tag, format.getCurrency().getCurrencyCode(), format.format(amount))))
              .as(tag)
              .isEqualByComparingTo(amount);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "de_DE|EUR|1.234 €|1234",
        "en_US|USD|$1,234|1234",
        "default|JPY|￥1,235|1235",
        "default|CHF|CHF 12.–|12",
        "default|INR|Rs.1,23,456.50|123456.5",
        "default|USD|$.99|0.99"
      })
  void readsFormattedMoney(String locale, String currency, String text, BigDecimal amount) {
    assertThat(valueOf(sfra(locale, currency, text))).isEqualByComparingTo(amount);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "default|1.234|ambiguous",
        "de_DE|1,234|ambiguous",
        "en_US|1,2,3|no amount",
        "en_US|free|no amount",
        "en_US|$5 - $9|no amount",
        "en_US|1e9|no amount",
        "en_US|5k|no amount"
      })
  void refusesAnAmountWithTheCause(String locale, String text, String cause) {
    assertThatThrownBy(() -> reader.read(sfra(locale, "EUR", text)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("totals.subTotal", text, cause);
  }

  @Test
  void makesViewsOfProductsAndHits() {
    assertThat(
            reader
                .read(
                    "{\"id\": \"tin\", \"name\": \"Tin\", \"brand\": \"Tinworks\", \"price\": 9, \"currency\": \"EUR\"}")
                .toJson())
        .contains("\"view_item\"", "\"value\":9", "\"item_brand\":\"Tinworks\"");
    assertThat(
            reader
                .read(
                    "{\"offset\": 25, \"selectedRefinements\": {\"cgid\": \"tins\"}, \"hits\": [{\"productId\": \"tin\"}]}")
                .toJson())
        .contains(
            "\"view_item_list\"",
            "\"item_list_id\":\"tins\"",
            "{\"item_id\":\"tin\",\"index\":25}");
    assertThatThrownBy(() -> reader.read("{\"id\": \"faq\", \"name\": \"FAQ\"}"))
        .hasMessageContaining("expected one order");
  }

  @ParameterizedTest
  @ValueSource(strings = {"6", "7", "8", "{\"value\": 8, \"displayValue\": \"Fehlgeschlagen\"}"})
  void knowsAnOrderThatCameToNothingByItsNumberedStatus(String status) {
    assertThatThrownBy(() -> reader.read(ORDER.replace("\"new\"", status)))
        .hasMessageContaining("no purchase");
  }

  @Test
  void refusesAListOfOrders() {
    assertThatThrownBy(() -> reader.read("{\"data\": [" + ORDER + "]}"))
        .hasMessageContaining("a list of them");
  }

  @Test
  void takesOutEachLinesOwnTaxWhereItStatesNoRate() {
    Event event =
        net.read(
            """
        {"orderNo": "1", "currency": "EUR", "taxation": "gross", "productTotal": 226, "adjustedMerchandizeTotalTax": 26,
         "productItems": [{"productId": "book", "price": 107, "tax": 7}, {"productId": "tin", "price": 119, "tax": 19}]}""");

    assertThat(event.toJson())
        .contains(
            "\"book\",\"quantity\":1,\"price\":100.00", "\"tin\",\"quantity\":1,\"price\":100.00");
  }
}
