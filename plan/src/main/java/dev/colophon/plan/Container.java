package dev.colophon.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.internal.Checks;
import dev.colophon.internal.Values;
import dev.colophon.internal.plan.Outline;
import dev.colophon.internal.plan.Outline.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a web container in the form of GTM's own exports, in which all but one scalar is text. */
final class Container {
  private static final Pattern MEASUREMENT_ID = Pattern.compile("G-[0-9A-Z]{4,}");
  private static final String PLACEHOLDER = "G-XXXXXXXXXX";
  private static final String ID_VARIABLE = "GA4 measurement id";

  // GTM's built-in triggers, which an export refers to and does not define.
  private static final String INITIALIZATION = "2147479573";
  private static final String ALL_PAGES = "2147479553";

  private final Outline outline;
  private final String measurementId;
  private final Map<String, Map<String, Map<String, Object>>> entities = new LinkedHashMap<>();
  private int lastId;

  Container(Outline outline, @Nullable String measurementId) {
    this.outline = outline;
    this.measurementId =
        Checks.matching(
            MEASUREMENT_ID,
            requireNonNullElse(measurementId, PLACEHOLDER),
            "a GA4 measurement id such as G-ABC123XYZ9");
    Stream.of("tag", "trigger", "variable", "folder")
        .forEach(kind -> entities.put(kind, new LinkedHashMap<>()));
  }

  Export export() {
    Ga4Tags tags = new Ga4Tags(outline);
    add("variable", ID_VARIABLE, "Set-up", variable("c", List.of(text("value", measurementId))));
    add(
        "tag",
        "Google tag",
        "Set-up",
        tag(
            "googtag",
            List.of(INITIALIZATION),
            List.of(
                text("tagId", reference(ID_VARIABLE)),
                table(
                    "configSettingsTable",
                    "parameter",
                    "parameterValue",
                    Map.of("send_page_view", "false")))));
    tags.all().forEach(this::addEventTag);

    List<String> warnings = new ArrayList<>(tags.warnings());
    if (measurementId.equals(PLACEHOLDER)) {
      warnings.add(
          "no measurement id was given; after the import, set the variable \""
              + ID_VARIABLE
              + "\"");
    }
    if (outline.googleTags().contains(measurementId)) {
      warnings.add(
          "the pages also report to "
              + measurementId
              + " through gtag.js; take it out of their settings, or everything is counted twice");
    }
    if (tags.all().stream()
        .anyMatch(tag -> tag.name().matches("file_download|form_submit|video_progress"))) {
      warnings.add(
          "GA4's enhanced measurement has its own events for downloads, forms and videos; turn off those that this container sends");
    }
    return new Export(PrettyJson.write(file()), warnings);
  }

  private void addEventTag(Ga4Tag tag) {
    List<Object> parameters = new ArrayList<>();
    parameters.add(parameter("BOOLEAN", "sendEcommerceData", Boolean.toString(tag.ecommerce())));
    if (tag.ecommerce()) {
      parameters.add(text("getEcommerceDataFrom", "dataLayer"));
    }
    parameters.add(parameter("BOOLEAN", "enhancedUserId", "false"));
    // The tag reads the items from the data layer by itself.
    List<Field> params =
        tag.params().stream()
            .filter(field -> !(tag.ecommerce() && "items".equals(field.param())))
            .toList();
    if (!params.isEmpty()) {
      parameters.add(
          table("eventSettingsTable", "parameter", "parameterValue", references(params)));
    }
    if (!tag.userProperties().isEmpty()) {
      parameters.add(table("userProperties", "name", "value", references(tag.userProperties())));
    }
    parameters.add(text("eventName", tag.name()));
    parameters.add(text("measurementIdOverride", reference(ID_VARIABLE)));
    String folder = tag.ecommerce() ? "Ecommerce" : "Events";
    List<String> triggers = tag.triggers().stream().map(event -> trigger(event, folder)).toList();
    String name = "GA4 - " + tag.name();
    boolean isTaken = requireNonNull(entities.get("tag")).containsKey(name);
    add(
        "tag",
        isTaken ? name + " (" + tag.triggers().get(0) + " event)" : name,
        folder,
        tag("gaawe", triggers, parameters));
  }

  private Map<String, String> references(List<Field> fields) {
    Map<String, String> references = new LinkedHashMap<>();
    for (Field field : fields) {
      String name = "DLV - " + field.path();
      add(
          "variable",
          name,
          "Data layer",
          variable(
              "v",
              List.of(
                  parameter("INTEGER", "dataLayerVersion", "2"),
                  parameter("BOOLEAN", "setDefaultValue", "false"),
                  text("name", field.path()))));
      references.put(requireNonNull(field.param()), reference(name));
    }
    return references;
  }

  private String trigger(String event, String folder) {
    if (event.equals(Ga4Tag.ALL_PAGES)) {
      return ALL_PAGES;
    }
    Object filter =
        Values.sparse()
            .put("type", "EQUALS")
            .put("parameter", List.of(text("arg0", "{{_event}}"), text("arg1", event)))
            .map();
    return add(
        "trigger",
        "Event - " + event,
        folder,
        Values.sparse()
            .put("type", "CUSTOM_EVENT")
            .put("customEventFilter", List.of(filter))
            .map());
  }

  /** Adds an entity unless one of its kind has that name, and returns its id. */
  private String add(
      String kind, String name, @Nullable String folder, Map<String, Object> fields) {
    Map<String, Map<String, Object>> byName = requireNonNull(entities.get(kind));
    if (!byName.containsKey(name)) {
      String folderId =
          folder == null ? null : add("folder", "Colophon - " + folder, null, Map.of());
      Values.Sparse entity = owned().put(kind + "Id", Integer.toString(++lastId)).put("name", name);
      entity.map().putAll(fields);
      byName.put(name, entity.put("parentFolderId", folderId).map());
    }
    return String.valueOf(requireNonNull(byName.get(name)).get(kind + "Id"));
  }

  private Map<String, Object> file() {
    String publicId = outline.containers().stream().findFirst().orElse("GTM-XXXXXXX");
    Values.Sparse version =
        owned()
            .put("path", "accounts/0/containers/0/versions/0")
            .put("containerVersionId", "0")
            .put(
                "container",
                owned()
                    .put("path", "accounts/0/containers/0")
                    .put("name", "Colophon " + outline.layout())
                    .put("publicId", publicId)
                    .put("usageContext", List.of("WEB"))
                    .put("tagIds", List.of(publicId))
                    .map());
    entities.forEach((kind, byName) -> version.put(kind, List.copyOf(byName.values())));
    // A fixed time, so that the file changes only when the plan does.
    return Values.sparse()
        .put("exportFormatVersion", 2)
        .put("exportTime", "2000-01-01 00:00:00")
        .put("containerVersion", version.map())
        .map();
  }

  /** An import puts these into whichever account and container the user picks. */
  private static Values.Sparse owned() {
    return Values.sparse().put("accountId", "0").put("containerId", "0");
  }

  private static Map<String, Object> tag(
      String type, List<String> triggers, List<Object> parameters) {
    return Values.sparse()
        .put("type", type)
        .put("parameter", parameters)
        .put("firingTriggerId", triggers)
        .put("tagFiringOption", "ONCE_PER_EVENT")
        .put("monitoringMetadata", Map.of("type", "MAP"))
        .put("consentSettings", Map.of("consentStatus", "NOT_SET"))
        .map();
  }

  private static Map<String, Object> variable(String type, List<Object> parameters) {
    Map<String, Object> variable =
        Values.sparse().put("type", type).put("parameter", parameters).map();
    variable.put("formatValue", Map.of());
    return variable;
  }

  private static Object table(
      String key, String nameKey, String valueKey, Map<String, String> rows) {
    List<Object> list = new ArrayList<>();
    rows.forEach(
        (name, value) ->
            list.add(
                Values.sparse()
                    .put("type", "MAP")
                    .put("map", List.of(text(nameKey, name), text(valueKey, value)))
                    .map()));
    return Values.sparse().put("type", "LIST").put("key", key).put("list", list).map();
  }

  private static Object text(String key, String value) {
    return parameter("TEMPLATE", key, value);
  }

  private static Object parameter(String type, String key, String value) {
    return Values.sparse().put("type", type).put("key", key).put("value", value).map();
  }

  private static String reference(String variable) {
    return "{{" + variable + "}}";
  }
}
