package dev.colophon.event;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.content.Asset;
import dev.colophon.content.Block;
import dev.colophon.internal.Names;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EventsTest {
  private static final Item TIN =
      Item.builder()
          .id("A1")
          .price(BigDecimal.TEN)
          .affiliation("Market")
          .locationId("north")
          .listId("l1")
          .listName("Tins")
          .build();

  static Stream<Method> factories() {
    return Stream.of(Events.class.getDeclaredMethods())
        .filter(method -> Modifier.isPublic(method.getModifiers()));
  }

  @ParameterizedTest
  @MethodSource("factories")
  void aFactoryMakesTheCataloguesEventOfItsName(Method factory)
      throws ReflectiveOperationException {
    Event event =
        (Event)
            factory.invoke(
                null,
                Stream.of(factory.getGenericParameterTypes()).map(EventsTest::sample).toArray());

    assertThat(Names.camelCase(event.name())).isEqualTo(factory.getName());
    assertThat(EventType.catalog()).contains(event.type());
    assertThat(TrackingPlan.builder().use(event.name()).build().check(event)).isEmpty();
  }

  @Test
  void anOrderReachesItsEventWithAllThatItsItemsSay() {
    assertThat(Events.purchase(order("1042")).params())
        .containsEntry("affiliation", "Shop")
        .containsEntry(
            "items",
            List.of(
                Map.of(
                    "item_id",
                    "A1",
                    "price",
                    BigDecimal.TEN,
                    "affiliation",
                    "Market",
                    "location_id",
                    "north",
                    "item_list_id",
                    "l1",
                    "item_list_name",
                    "Tins")));
  }

  @Test
  void ordersAndItemsAreValues() {
    assertThat(order("1042"))
        .isEqualTo(order("1042"))
        .hasSameHashCodeAs(order("1042"))
        .isNotEqualTo(order("1043"))
        .asString()
        .contains("1042", "A1");
    assertThat(Item.builder().id("A1").build())
        .isEqualTo(Item.builder().id("A1").build())
        .isNotEqualTo(TIN);
  }

  private static Order order(String number) {
    return Order.builder(number, "EUR").item(TIN).affiliation("Shop").build();
  }

  private static Object sample(Type type) {
    return switch (type.getTypeName().replaceAll("\\w+\\.", "")) {
      // Any text will do for the others, so all take a currency.
      case "String" -> "EUR";
      case "int" -> 50;
      case "boolean" -> true;
      case "BigDecimal" -> BigDecimal.TEN;
      case "List<String>" -> List.of("bakers");
      case "List<Item>" -> List.of(TIN);
      case "Order" -> order("1042");
      case "Block" -> Block.builder(1).type("hero").build();
      case "Asset" -> Asset.builder("image").id("i1").size(2048L).build();
      default -> throw new AssertionError("no sample of " + type);
    };
  }
}
