package dev.colophon.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.colophon.content.Content;
import dev.colophon.event.Events;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.JsonOutput;
import dev.colophon.page.Colophon;
import dev.colophon.page.Gtm;
import dev.colophon.page.Layout;
import dev.colophon.prismic.Prismic;
import dev.colophon.testing.internal.Chromium;
import dev.colophon.testing.internal.Loopback;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.chrome.ChromeDriver;

/** Holds what is read from HTML to what Chromium and Google's data-layer-helper make of it. */
class DataLayerInBrowserTest {
  private static final String[] KEYS = {"a", "b", "c", "0", "a.b", "a.0", "b.c.a"};

  private final ChromeDriver browser = Chromium.driver();
  private final Random random = new Random(20261221);

  @Test
  void theMergeModelEqualsGooglesForAnyPushes() throws IOException {
    List<String> cases =
        Stream.generate(
                () ->
                    JsonOutput.SCRIPT.write(
                        Stream.generate(() -> object(3)).limit(1 + random.nextInt(6)).toList()))
            .limit(1000)
            .toList();
    browser.get("about:blank");
    browser.executeScript(
        Files.readString(
            Path.of("../core/node_modules/data-layer-helper/dist/data-layer-helper.js")));

    List<?> models =
        (List<?>)
            browser.executeScript(
                """
        return arguments[0].map((pushes) => {
          let model;
          new DataLayerHelper([...JSON.parse(pushes), { event: "end" }], (now) => (model = now), true);
          return JSON.stringify(model);
        });
        """,
                cases);

    for (int i = 0; i < cases.size(); i++) {
      DataLayer ours =
          DataLayer.of(
              "<script>dataLayer = " + cases.get(i) + "; dataLayer.push({event: 'end'})</script>");
      assertThat(json(ours.at("end").get(0)))
          .as(cases.get(i))
          .isEqualTo(JsonInput.readOne((String) models.get(i)));
    }
  }

  /** The helper ignores this key, so the rule is the one in GTM's own script. */
  @Test
  void clearBlanksTheKeysOfItsPush() {
    DataLayer layer =
        DataLayer.of(
            "<script>dataLayer.push({t: ['a', 'b'], u: 'kept'}, {event: 'e', t: ['c'], _clear: true})</script>");

    assertThat(layer.at("e")).containsExactly(Map.of("t", List.of("c"), "u", "kept", "event", "e"));
  }

  @Test
  void ourOwnPageIsReadAsItRuns() {
    try (Loopback site = new Loopback()) {
      for (Layout layout : List.of(Layout.nested(), Layout.flat(), Prismic.layout())) {
        String html =
            Colophon.builder()
                .gtm(Gtm.of("GTM-ABC123").scriptUrl("/gtm.js"))
                .layout(layout)
                .queue("events")
                .build()
                .page(Content.builder("cms").id("1").tags(List.of("</script>", "é")).build())
                .path("/a")
                .push(Events.search("rye"))
                .push(Events.login("email"))
                .render()
                .insertInto(
                    "<head><title>Rye</title></head><body><script>events.push({event: 'own', n: -1.5})</script>");
        browser.get(site.serve("/", "text/html", html).url("/"));

        Object pushed =
            browser.executeScript(
                "return JSON.stringify(events, (key, value) => key == 'gtm.start' ? undefined : value)");

        assertThat(json(DataLayer.of(html).pushes())).isEqualTo(JsonInput.readOne((String) pushed));
      }
    }
  }

  private static JsonNode json(Object value) {
    try {
      return JsonInput.readOne(new ObjectMapper().writeValueAsString(value));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Map<String, Object> object(int depth) {
    Map<String, Object> object = new LinkedHashMap<>();
    random
        .ints(random.nextInt(4), 0, KEYS.length)
        .sorted()
        .forEach(key -> object.put(KEYS[key], value(depth)));
    return object;
  }

  private Object value(int depth) {
    return switch (random.nextInt(depth == 0 ? 4 : 8)) {
      case 0 -> null;
      case 1 -> random.nextInt(10) - 3;
      case 2 -> "text" + random.nextInt(3);
      case 3 -> random.nextBoolean();
      case 4, 5 -> object(depth - 1);
      default -> Stream.generate(() -> value(depth - 1)).limit(random.nextInt(4)).toList();
    };
  }
}
