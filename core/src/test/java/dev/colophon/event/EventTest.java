package dev.colophon.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colophon.InputException;
import dev.colophon.content.Asset;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventTest {
  private static final String JSON =
      """
      {"name":"purchase","id":"order-1","time":"2026-01-05T10:00:00.000Z","to":["meta"],"actionSource":"physical_store",\
      "params":{"value":49.50,"items":[{"item_id":"A1"}]},"content":{"source":"sanity","id":"abc"},\
      "visitor":{"ip":"203.0.113.7","gpc":true,"properties":{"tier":"pro"},"customer":{"email":"cook@example.com"}},\
      "consent":{"analytics_storage":"granted","ad_storage":"denied"}}""";

  @Test
  void readsAndWritesItsJsonForm() {
    Event event = Event.fromJson(JSON);

    assertThat(event.toJson()).isEqualTo(JSON);
    assertThat(event.type().group()).isEqualTo(EventType.ECOMMERCE);
  }

  @Test
  void keepsPersonalDataOutOfItsText() {
    Event event = Event.fromJson(JSON);

    assertThat(event + " " + event.visitor() + " " + event.visitor().customer())
        .doesNotContain("cook", "203.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {}                                                      | name: is missing
      []                                                      | must be a JSON object
      {"name": "a", "parms": {}}                              | did you mean "params"
      {"name": "a", "time": "noon"}                           | time: expected a time
      {"name": "a", "time": "9999-12-31T23:00:00-05:00"}      | time: expected a time
      {"name": "a", "visitor": {"customer": {"email": [1]}}}  | visitor.customer.email: expected text
      {"name": "a", "consent": {"ad_storage": "yes"}}         | ad_storage must be granted or denied
      {"name": "a", "actionSource": "in_store"}               | physical_store
      {"name": "a", "content": {"id": "1"}}                   | content: source: is missing
      """)
  void namesWhatIsWrongWithJson(String json, String reason) {
    assertThatThrownBy(() -> Event.fromJson(json))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void addsUpAnOrderExactly() {
    Item tenth =
        Item.builder()
            .name("Salt")
            .price(new BigDecimal("0.10"))
            .quantity(3)
            .categories(List.of("Food", "Spices"))
            .build();

    Event purchase =
        Events.purchase(
            Order.builder("7", "eur")
                .item(tenth)
                .item(Item.builder().id("B").price(new BigDecimal("0.20")).build())
                .shipping(BigDecimal.ONE)
                .build());

    assertThat(purchase.id()).isEqualTo("order-7");
    assertThat(purchase.params())
        .containsEntry("value", new BigDecimal("0.50"))
        .containsEntry("currency", "EUR")
        .containsEntry("shipping", BigDecimal.ONE);
    assertThat(purchase.params().get("items").toString())
        .contains("item_category=Food, item_category2=Spices");
  }

  @Test
  void refusesWhatGa4WouldSpoil() {
    assertThatIllegalArgumentException().isThrownBy(() -> Order.builder(" ", "EUR"));
    assertThatIllegalArgumentException().isThrownBy(() -> Order.builder("7", "euro"));
    assertThatIllegalArgumentException().isThrownBy(() -> Item.builder().quantity(1).build());
    assertThatIllegalArgumentException().isThrownBy(() -> EventType.of("quiz done"));
  }

  @Test
  void aCopyIsTheSameOccurrenceAndANewEventIsNot() {
    Event first = Events.signUp("email");
    Event copy = first.by(Visitor.builder().build()).with(Params.METHOD, null);

    assertThat(copy.id()).isEqualTo(first.id()).isNotEqualTo(Events.signUp("email").id());
    assertThat(copy.params()).isEmpty();
    assertThat(first.params()).containsEntry("method", "email");
  }

  @Test
  void describesImagesAndFiles() {
    Asset image =
        Asset.builder("hero").id("a1").mimeType("image/svg+xml").width(1600).height(900).build();

    assertThat(Events.imageView(image).params())
        .containsEntry("image_aspect_ratio", new BigDecimal("1.78"))
        .containsEntry("image_format", "svg");
    assertThat(Events.fileDownload("/files/LIST.ZIP?v=1.2").params())
        .containsEntry("file_name", "LIST.ZIP")
        .containsEntry("file_extension", "zip");
  }

  @Test
  void takesArraysAndTypesWithOneSpellingButNoOtherObject() {
    Event event =
        Event.of("baked").with("sizes", new int[] {1, 2}).with("day", LocalDate.of(2026, 1, 5));

    assertThat(event.toJson()).contains("\"sizes\":[1,2]", "\"day\":\"2026-01-05\"");
    assertThatThrownBy(() -> event.with("buyer", Optional.of("cook@example.com")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("java.util.Optional")
        .hasMessageNotContaining("cook");
  }
}
