package dev.colophon.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.colophon.internal.JsonInput;
import dev.colophon.page.Colophon;
import dev.colophon.page.Layout;
import dev.colophon.page.Page;
import dev.colophon.testing.internal.Chromium;
import dev.colophon.testing.internal.Loopback;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.chrome.ChromeDriver;

class ContainerTest {
  private static final String LAYOUTS = "dev.colophon.plan.Sites#layouts";
  private static final String ID = "G-ABC123XYZ9";
  private static final String ALL_PAGES = "2147479553";
  private static final String INITIALIZATION = "2147479573";

  private static JsonNode container(Colophon site) {
    return JsonInput.readOne(Export.gtmContainer(site, ID).text()).path("containerVersion");
  }

  @ParameterizedTest
  @MethodSource(LAYOUTS)
  void eachReferenceResolves(Layout layout) {
    JsonNode container = container(Sites.site(layout).build());
    List<String> ids = new ArrayList<>();
    for (String kind : List.of("tag", "trigger", "variable", "folder")) {
      assertThat(column(container, kind, "name"))
          .isNotEmpty()
          .doesNotHaveDuplicates()
          .noneMatch(name -> name.contains(":"));
      ids.addAll(column(container, kind, kind + "Id"));
    }
    List<String> references =
        Pattern.compile("\\{\\{([^}]+)}}")
            .matcher(container.toString())
            .results()
            .map(found -> found.group(1))
            .filter(name -> !name.equals("_event"))
            .toList();
    List<String> triggers =
        container.findValues("firingTriggerId").stream()
            .flatMap(JsonNode::valueStream)
            .map(JsonNode::asText)
            .filter(id -> !id.equals(ALL_PAGES) && !id.equals(INITIALIZATION))
            .toList();

    assertThat(ids).doesNotHaveDuplicates();
    assertThat(references).hasSameElementsAs(column(container, "variable", "name"));
    assertThat(triggers).hasSameElementsAs(column(container, "trigger", "triggerId"));
    assertThat(container.findValuesAsText("parentFolderId"))
        .hasSameElementsAs(column(container, "folder", "folderId"));
    for (JsonNode tag : container.path("tag")) {
      int items = value(tag, "sendEcommerceData").equals("true") ? 1 : 0;
      assertThat(parameter(tag, "eventSettingsTable").path("list").size() + items)
          .isLessThanOrEqualTo(25);
    }
  }

  /** Runs the page, and fires the container's tags as GTM would, on Google's own model. */
  @ParameterizedTest
  @MethodSource(LAYOUTS)
  void eachTagFiresAndReadsOnlyWhatIsReallyPushed(Layout layout) throws IOException {
    Colophon site = Sites.site(layout).build();
    JsonNode container = container(site);
    Map<String, List<JsonNode>> models = run(Sites.fullPage(site));
    Map<String, String> events = new HashMap<>(Map.of(ALL_PAGES, "gtm.js"));
    container
        .path("trigger")
        .forEach(
            each ->
                events.put(
                    each.path("triggerId").asText(),
                    value(each.path("customEventFilter").path(0), "arg1")));
    Map<String, String> paths = new HashMap<>();
    container
        .path("variable")
        .forEach(each -> paths.put("{{" + each.path("name").asText() + "}}", value(each, "name")));

    long pageViews = 0;
    for (JsonNode tag : container.path("tag")) {
      if (tag.path("type").asText().equals("googtag")) {
        assertThat(parameter(tag, "configSettingsTable").findValuesAsText("value"))
            .containsExactly("send_page_view", "false");
        continue;
      }
      List<JsonNode> firings =
          tag.path("firingTriggerId")
              .valueStream()
              .flatMap(id -> models.getOrDefault(events.get(id.asText()), List.of()).stream())
              .toList();
      assertThat(firings).as("the firings of %s", tag.path("name")).isNotEmpty();
      tag.findValuesAsText("value").stream()
          .filter(text -> text.startsWith("{{DLV"))
          .forEach(
              reference ->
                  assertThat(firings)
                      .as("%s in %s", reference, tag.path("name"))
                      .anyMatch(
                          model ->
                              !isAbsent(model.at("/" + paths.get(reference).replace('.', '/')))));
      if (value(tag, "eventName").equals("page_view")) {
        pageViews +=
            firings.stream()
                .filter(
                    model ->
                        !model.path("page_path").asText().equals("/virtual")
                            || !model.path("event").asText().equals("page_view"))
                .count();
      }
    }
    assertThat(pageViews).as("one load and two navigations, and none for new content").isEqualTo(3);
  }

  /** The keys and spellings are those of GTM's exports of 2024, less fingerprints and links. */
  @Test
  void itHasTheShapeOfAnExport() {
    JsonNode file =
        JsonInput.readOne(Export.gtmContainer(Sites.site(Layout.nested()).build(), ID).text());
    JsonNode container = file.path("containerVersion");

    assertThat(file.fieldNames())
        .toIterable()
        .containsExactly("exportFormatVersion", "exportTime", "containerVersion");
    assertThat(file.path("exportFormatVersion").intValue()).isEqualTo(2);
    assertThat(container.toString())
        .as("every scalar is text")
        .doesNotContainPattern("\":(\\d|true|false|null)");
    assertKeys(List.of(container.path("container")), "path name publicId usageContext tagIds");
    assertKeys(container.path("folder"), "folderId name");
    assertKeys(
        container.path("variable"), "variableId name type parameter formatValue parentFolderId");
    assertKeys(container.path("trigger"), "triggerId name type customEventFilter parentFolderId");
    assertKeys(
        container.path("tag"),
        "tagId name type parameter firingTriggerId tagFiringOption monitoringMetadata consentSettings parentFolderId");
    assertThat(container.findValuesAsText("type"))
        .containsOnly(
            "googtag",
            "gaawe",
            "v",
            "c",
            "CUSTOM_EVENT",
            "EQUALS",
            "TEMPLATE",
            "BOOLEAN",
            "INTEGER",
            "LIST",
            "MAP");
    JsonNode purchase =
        container
            .path("tag")
            .valueStream()
            .filter(tag -> value(tag, "eventName").equals("purchase"))
            .findFirst()
            .orElseThrow();
    assertThat(value(purchase, "getEcommerceDataFrom")).isEqualTo("dataLayer");
    assertThat(parameter(purchase, "userProperties").findValuesAsText("value"))
        .containsExactly("tier", "{{DLV - ecommerce.tier}}");
  }

  @Test
  void itSaysWhatHasNoRoomAndWhatWouldBeCountedTwice() {
    Export export = Export.gtmContainer(Sites.site(Layout.nested()).gtag(ID).build(), ID);

    assertThat(export.warnings())
        .anyMatch(each -> each.startsWith("content_view has no room"))
        .anyMatch(each -> each.contains("through gtag.js"));
    assertThat(export.text())
        .contains("{{DLV - content.custom.skillLevel}}", "{{DLV - content.updateDate}}");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Export.gtmContainer(Colophon.builder().build(), "UA-1-1"));
  }

  private static Map<String, List<JsonNode>> run(Page page) throws IOException {
    ChromeDriver browser = Chromium.driver();
    try (Loopback server = new Loopback()) {
      browser.get(
          server
              .serve("/", "text/html", page.render().insertInto("<title>Test</title><body>"))
              .url("/"));
      browser.executeScript(
          Files.readString(
              Path.of("../core/node_modules/data-layer-helper/dist/data-layer-helper.js")));
      Object models =
          browser.executeAsyncScript(
              """
          const done = arguments[0], models = [];
          new DataLayerHelper(dataLayer, (model, push) => push.event && models.push(JSON.stringify(model)), true);
          const go = (path) => new Promise((next) => (history.pushState(null, "", path), setTimeout(() => setTimeout(next))));
          go("/second?q=1").then(() => go("/third")).then(() => (colophon.setContent({id: "4", type: "post"}), done(models)));
          """);
      return ((List<?>) models)
          .stream()
              .map(json -> JsonInput.readOne((String) json))
              .collect(Collectors.groupingBy(model -> model.path("event").asText()));
    }
  }

  private static boolean isAbsent(JsonNode value) {
    return value.isMissingNode() || value.isNull();
  }

  private static void assertKeys(Iterable<JsonNode> entities, String keys) {
    assertThat(entities)
        .isNotEmpty()
        .allSatisfy(
            each ->
                assertThat(each.fieldNames())
                    .toIterable()
                    .containsExactlyInAnyOrder(("accountId containerId " + keys).split(" ", -1)));
  }

  private static List<String> column(JsonNode container, String kind, String key) {
    return container.path(kind).valueStream().map(each -> each.path(key).asText()).toList();
  }

  private static JsonNode parameter(JsonNode entity, String key) {
    return entity
        .path("parameter")
        .valueStream()
        .filter(each -> each.path("key").asText().equals(key))
        .findFirst()
        .orElse(MissingNode.getInstance());
  }

  private static String value(JsonNode entity, String key) {
    return parameter(entity, key).path("value").asText();
  }
}
