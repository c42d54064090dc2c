package dev.colophon.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.InputException;
import dev.colophon.adapter.Adapter;
import dev.colophon.consent.Consent;
import dev.colophon.content.Content;
import dev.colophon.content.ReadOptions;
import dev.colophon.delivery.destination.Destination;
import dev.colophon.delivery.destination.Ga4;
import dev.colophon.delivery.destination.Meta;
import dev.colophon.event.Event;
import dev.colophon.internal.JsonInput;
import dev.colophon.page.Colophon;
import dev.colophon.page.Layout;
import dev.colophon.page.Snippets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Supplier;

/** What must hold for any input. */
final class Promises {
  static final Map<String, Adapter> ADAPTERS = new TreeMap<>();

  static {
    ServiceLoader.load(Adapter.class).forEach(adapter -> ADAPTERS.put(adapter.name(), adapter));
  }

  private static final Colophon SITE =
      Colophon.builder()
          .gtm("GTM-ABC123")
          .gtag("G-ABC123XYZ9")
          .trackPreviews(true)
          .layout(
              Layout.nested().extras().stream()
                  .reduce(Layout.nested(), Layout::including, (one, other) -> other))
          .build();

  // These only prepare. Nothing here sends.
  private static final List<Destination> DESTINATIONS =
      List.of(Ga4.of("G-ABC123XYZ9", "secret"), Meta.of("123456789012345", "token"));

  private Promises() {}

  static ReadOptions.Builder quietOptions() {
    return ReadOptions.builder().onWarning(Promises::isOneLine);
  }

  /** Returns what is read; nothing if the input is refused in the documented way. */
  static <T> Optional<T> readsOrRefuses(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (InputException refusal) {
      isOneLine(refusal.getMessage());
      return Optional.empty();
    }
  }

  static void isOneLine(String message) {
    assertThat(message).isNotBlank().doesNotContain("\n", "\r").hasSizeLessThan(2000);
  }

  /** An entry survives the outbox, where it waits as JSON, and reaches a page. */
  static void isUsable(Content content) {
    String json = content.toJson();
    assertThat(Content.fromJson(json).toJson()).isEqualTo(json);
    isSafe(SITE.page(content).render());
  }

  /** An event does too, and each destination either takes it or says why not. */
  static void isUsable(Event event) {
    String json = event.toJson();
    assertThat(Event.fromJson(json).toJson()).isEqualTo(json);
    isSafe(SITE.page().push(event).render());
    isPrepared(event);
  }

  static void isPrepared(Event event) {
    DESTINATIONS.forEach(
        destination -> assertThat(destination.prepare(event, Consent.granted())).isNotNull());
  }

  private static void isSafe(Snippets snippets) {
    assertThat(snippets.hasTags()).as("the page has its tags").isTrue();
    String head = snippets.head();
    String data = head.substring(head.indexOf('>') + 1, head.indexOf("</script>"));
    assertThat(data.indexOf('<')).as("markup in the page's data").isNegative();
    assertThat(JsonInput.readOne(data).has("pushes")).isTrue();
  }
}
