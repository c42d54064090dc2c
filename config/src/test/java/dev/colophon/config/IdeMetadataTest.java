package dev.colophon.config;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.adapter.Adapter;
import dev.colophon.internal.JsonInput;
import dev.colophon.page.Behavior;
import dev.colophon.page.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the starter's metadata for IDEs to the keys that the settings really read. */
class IdeMetadataTest {
  private static final Path FILE =
      Path.of(
          "../spring-boot-starter/src/main/resources/META-INF/spring-configuration-metadata.json");
  private static final List<Adapter> ADAPTERS =
      ServiceLoader.load(Adapter.class).stream().map(ServiceLoader.Provider::get).toList();

  private final JsonNode metadata;
  private final List<String> offered;
  private final List<String> read;

  IdeMetadataTest() throws IOException {
    metadata = JsonInput.readOne(Files.readString(FILE));
    offered =
        metadata.get("properties").findValuesAsText("name").stream()
            .filter(name -> name.startsWith("colophon."))
            .map(name -> name.substring("colophon.".length()))
            .filter(name -> !Set.of("sources", "destinations").contains(name))
            .toList();
    Section root =
        new Section(
            "",
            Map.of(
                "page", Map.of("runtime", Map.of("experiment", Map.of("id", "a", "cookie", "b"))),
                "consent", Map.of("default", "denied"),
                "sources",
                    ADAPTERS.stream().collect(Collectors.toMap(Adapter::name, adapter -> Map.of())),
                "destinations",
                    Map.of(
                        "ga4", Map.of("measurement-id", "G-ABC123XYZ9"),
                        "meta", Map.of("pixel-id", "123456789012345"),
                        "sgtm", Map.of("endpoint", "https://sgtm.example.com"))),
            Map.of());
    assertThat(new Settings(root).sources()).hasSize(10);
    // The starter has no server of its own, and these names say their kind already.
    read =
        root.askedPaths()
            .filter(
                path ->
                    !path.matches("server\\..*|sources\\.\\w+\\.cms|destinations\\.\\w+\\.type"))
            .toList();
  }

  @Test
  void everyKeyThatIsOfferedIsRead() {
    assertThat(offered).doesNotHaveDuplicates().isSubsetOf(read);
  }

  /** All sources know the same keys, but each is offered only where it has an effect. */
  @Test
  void everyKeyThatIsReadIsOffered() {
    assertThat(forAnySource(read)).isSubsetOf(forAnySource(offered));
  }

  @Test
  void everyAdapterIsOfferedWithItsOwnKeys() {
    for (Adapter adapter : ADAPTERS) {
      Stream.concat(Stream.of("webhook-secret", "fields"), adapter.clientKeys().stream())
          .forEach(key -> assertThat(offered).contains("sources." + adapter.name() + "." + key));
    }
  }

  @Test
  void aSourceIsOfferedTheKeysThatItTakesAndNoOthers() {
    Map<String, Object> samples =
        Map.ofEntries(
            Map.entry("webhook-max-age", "5m"),
            Map.entry("webhook-public-path", "/hooks"),
            Map.entry("live-environments", "main"),
            Map.entry("complete-webhooks", true),
            Map.entry("token", "t"),
            Map.entry("preview-token", "t"),
            Map.entry("endpoint", "https://cms.example/main"),
            Map.entry("environment", "main"),
            Map.entry("select", "title"),
            Map.entry("plurals", Map.of("person", "people")),
            Map.entry("timeout", "1s"),
            Map.entry("currency", "EUR"),
            Map.entry("without-tax", true));
    for (Adapter adapter : ADAPTERS) {
      samples.forEach(
          (key, value) -> {
            String path = "sources." + adapter.name() + "." + key;
            assertThat(isTaken(Map.of(adapter.name(), Map.of(key, value))))
                .as(path)
                .isEqualTo(offered.contains(path));
          });
    }
  }

  private static boolean isTaken(Map<String, ?> sources) {
    try {
      Settings.of(Map.of("sources", sources), Map.of());
      return true;
    } catch (SettingsException refused) {
      return false;
    }
  }

  @Test
  void everyLayoutAndBehaviourIsHinted() {
    assertThat(hints("colophon.page.layout"))
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(Stream.of(Layout.nested(), Layout.flat()), new Adapters().layouts())
                .map(Layout::name)
                .toList());
    assertThat(hints("colophon.page.track"))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Behavior.values()).map(Behavior::toString).toList());
  }

  private List<String> hints(String key) {
    return metadata
        .get("hints")
        .valueStream()
        .filter(hint -> hint.get("name").asText().equals(key))
        .flatMap(hint -> hint.findValuesAsText("value").stream())
        .toList();
  }

  private static List<String> forAnySource(List<String> paths) {
    return paths.stream()
        .map(path -> path.replaceFirst("^sources\\.\\w+", "sources.*"))
        .distinct()
        .toList();
  }
}
