package dev.colophon.modx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colophon.InputException;
import dev.colophon.content.ReadOptions;
import dev.colophon.event.Customer;
import dev.colophon.event.Event;
import dev.colophon.event.OrderOptions;
import dev.colophon.event.OrderReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MiniShopOrdersTest {
  private static final String ORDER =
      """
      {"num": "2601/7", "status": 2, "user_id": 9, "cost": "1 145.00", "cart_cost": "1 140", "delivery_cost": 5,
       "address": {"email": "buyer@example.com", "index": "10115"},
       "products": [{"product_id": 8, "name": "Tin", "count": "2", "price": "500.00", "cost": "1 000"},
                    {"product_id": 9, "name": "Peel", "count": 1, "price": 200, "cost": 200}]}""";

  private final OrderReader reader = Modx.orders(OrderOptions.builder().currency("eur").build());

  @Test
  void makesAPurchaseWhoseLinesAddUpToTheCart() {
    Event event = reader.read(ORDER);

    assertThat(event.id()).isEqualTo("order-2601/7");
    assertThat(event.toJson())
        .contains(
            "\"name\":\"purchase\"",
            "\"currency\":\"EUR\"",
            "\"value\":1140",
            "\"shipping\":5",
            "{\"item_id\":\"8\",\"item_name\":\"Tin\",\"quantity\":2,\"price\":475.00,\"discount\":25.00}")
        .doesNotContain("tax");
    assertThat(event.visitor().customer())
        .isEqualTo(
            Customer.builder()
                .email("buyer@example.com")
                .postalCode("10115")
                .externalId("9")
                .build());
  }

  @Test
  void readsWhatATemplateGets() {
    Event event =
        reader.read(
            """
        {"order": {"num": "2601/8", "cart_cost": 20, "address": 4}, "user": {"email": "buyer@example.com"},
         "products": {"31": {"product_id": 8, "pagetitle": "Tin", "count": 1, "price": 20}}}""");

    assertThat(event.toJson()).contains("\"item_name\":\"Tin\"", "buyer@example.com");
  }

  @Test
  void makesViewsOfProducts() {
    String product = "{\"id\": 8, \"pagetitle\": \"Tin\", \"price\": 20}";

    assertThat(reader.read(product).toJson())
        .contains("\"view_item\"", "\"item_id\":\"8\"", "\"value\":20", "EUR");
    assertThat(reader.read("{\"results\": [" + product + "]}").name()).isEqualTo("view_item_list");
  }

  @Test
  void refusesWhatIsNoPurchase() {
    assertThatThrownBy(() -> reader.read(ORDER.replace("\"status\": 2", "\"status\": \"4\"")))
        .hasMessageContaining("cancelled");
    assertThatThrownBy(() -> reader.read(ORDER.replace("\"status\": 2", "\"status\": 999")))
        .hasMessageContaining("draft");
    assertThatThrownBy(() -> reader.read(ORDER.replace("2601/7", "")))
        .hasMessageContaining("no num");
    assertThatThrownBy(() -> reader.read(ORDER.replace("1 140", "1.140")))
        .hasMessageContainingAll("cart_cost", "ambiguous");
    assertThatThrownBy(() -> Modx.orders(OrderOptions.builder().build()).read(ORDER))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("currency");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1249.5", "1 249.5", "1 249,5", "1.249,5", "1,249.5"})
  void readsAProductsPriceInTheShopsFormat(String price) {
    Event view = reader.read("{\"id\": 8, \"pagetitle\": \"Tin\", \"price\": \"" + price + "\"}");

    assertThat(view.toJson()).contains("\"price\":1249.5");
  }

  @Test
  void warnsOfAnOrderWithoutProductsAndRefusesAListOfOrders() {
    List<String> warnings = new ArrayList<>();
    ReadOptions listening = ReadOptions.builder().onWarning(warnings::add).build();

    Modx.orders(OrderOptions.builder().currency("EUR").readOptions(listening).build())
        .read("{\"num\": \"7\", \"cart_cost\": 5}");

    assertThat(warnings).singleElement().asString().contains("no products");
    assertThatThrownBy(() -> reader.read("[" + ORDER + "]")).hasMessageContaining("a list of them");
  }
}
