package dev.colophon.plan;

import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.event.FlatParams;
import dev.colophon.internal.plan.Outline;
import dev.colophon.internal.plan.Outline.Field;
import dev.colophon.internal.plan.Outline.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the plan for someone who builds reports and reads no Java. */
final class AnalystPage {
  private final Outline outline;
  private final Ga4Tags tags;
  private final Markdown page = new Markdown();

  AnalystPage(Outline outline) {
    this.outline = outline;
    tags = new Ga4Tags(outline);
  }

  Export export() {
    page.paragraph("# Tracking plan");
    page.paragraph(
        "The site pushes to `"
            + outline.queue()
            + "` in the layout `"
            + outline.layout()
            + "`. A value that is not known is left out.\n"
            + "Objects and lists are reset with `null` before they are pushed again, so that GTM does not merge them.");
    page.table(
        List.of("Push", "When", "GA4 event"),
        outline.messages().stream()
            .map(
                message ->
                    List.of(
                        events(message), Markdown.text(message.description()), ga4Events(message)))
            .toList());
    outline.messages().forEach(this::describe);
    if (!outline.stamps().isEmpty()) {
      page.paragraph("## On every event");
      keys(outline.stamps(), Set.copyOf(outline.stamps()));
    }
    page.paragraph("## To register in GA4");
    page.paragraph("Reports show these once they are added under Admin, Custom definitions.");
    Registrations registrations = new Registrations(outline);
    registrations.write(page);
    List<String> notes =
        Stream.concat(tags.warnings().stream(), registrations.warnings().stream()).toList();
    if (!notes.isEmpty()) {
      page.paragraph("## Take care");
      page.paragraph(
          notes.stream().map(note -> "- " + Markdown.text(note)).collect(Collectors.joining("\n")));
    }
    return new Export(page.toString(), registrations.warnings());
  }

  private void describe(Message message) {
    page.paragraph("## " + events(message));
    page.paragraph(Markdown.text(message.description()));
    Set<Field> sent =
        tagsOf(message)
            .flatMap(tag -> Stream.concat(tag.params().stream(), tag.userProperties().stream()))
            .collect(Collectors.toSet());
    keys(
        message.fields(),
        message.when() == Outline.When.ON_EVENT ? Set.copyOf(message.fields()) : sent);

    Shape shape = Shape.of(message.fields().stream());
    Map<String, Object> push = new LinkedHashMap<>(Map.of("event", message.event()));
    Map<String, @Nullable Object> reset = new LinkedHashMap<>();
    shape.members.forEach(
        (name, member) -> {
          push.put(name, member.example());
          if (member.example() instanceof Map || member.example() instanceof List) {
            reset.put(name, null);
          }
        });
    String first =
        reset.isEmpty()
            ? ""
            : call(JsonOutput.PLAIN.write(reset).replace(":", ": ").replace(",", ", "));
    page.paragraph("```js\n" + first + call(PrettyJson.write(push).strip()) + "```");
  }

  private String call(String json) {
    return outline.queue() + ".push(" + json + ");\n";
  }

  private void keys(List<Field> fields, Set<Field> sent) {
    page.table(
        List.of("Key", "Type", "Required", "GA4 parameter", "Meaning"),
        fields.stream()
            .map(
                field ->
                    List.of(
                        field.path().equals(Shape.SOURCE)
                            ? "The CMS's name"
                            : Markdown.code(field.path()),
                        ValueType.of(field).inWords
                            + (field.allowedValues().isEmpty()
                                ? ""
                                : ": "
                                    + Markdown.text(FlatParams.join(field.allowedValues(), ", "))),
                        field.isRequired() ? "yes" : "",
                        sent.contains(field) ? Markdown.code(field.param()) : "",
                        Markdown.text(field.description())))
            .toList());
  }

  private String ga4Events(Message message) {
    return message.when() == Outline.When.ON_EVENT
        ? Markdown.code(message.name())
        : tagsOf(message).map(tag -> Markdown.code(tag.name())).collect(Collectors.joining(", "));
  }

  /** The page view is fired by GTM's start, and sends what the page's first push holds. */
  private Stream<Ga4Tag> tagsOf(Message message) {
    boolean isFirst =
        outline.messages().stream()
            .filter(each -> each.when() == Outline.When.EVERY_PAGE)
            .limit(1)
            .anyMatch(message::equals);
    return tags.all().stream()
        .filter(
            tag ->
                tag.triggers().contains(message.event())
                    || (isFirst && tag.triggers().contains(Ga4Tag.ALL_PAGES)));
  }

  private static String events(Message message) {
    return message.events().stream()
        .map(Markdown::code)
        .collect(Collectors.joining(", or after a navigation "));
  }
}
