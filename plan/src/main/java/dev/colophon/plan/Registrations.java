package dev.colophon.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.event.Dimension;
import dev.colophon.event.Dimension.Scope;
import dev.colophon.internal.Names;
import dev.colophon.internal.plan.Outline;
import dev.colophon.internal.plan.Outline.Field;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists the parameters that GA4 shows in reports only once they are registered. */
final class Registrations {
  /** GA4 has dimensions of its own for these. */
  private static final Pattern BUILT_IN =
      Pattern.compile(
          "page_(title|location|path|referrer)|user_id|content_(id|type)|search_term|method|file_(name|extension)|video_(title|url)"
              + "|currency|value|items|transaction_id|coupon|tax|shipping|shipping_tier|affiliation|location_id"
              + "|item_(id|list_id|list_name)|promotion_(id|name)|creative_(name|slot)");

  /** A value that never repeats is of use in an export of raw events, and floods a report. */
  private static final Set<String> UNIQUE = Set.of("hit_id", "window_id", "metric_id");

  private enum Quota {
    EVENT("Dimension", "Event", 50),
    USER("Dimension", "User", 25),
    ITEM("Dimension", "Item", 10),
    METRIC("Metric", "Event", 50);

    final String kind;
    final String scope;
    final int size;

    Quota(String kind, String scope, int size) {
      this.kind = kind;
      this.scope = scope;
      this.size = size;
    }
  }

  private record Row(
      String label, String param, Quota quota, @Nullable String slot, String description) {}

  private final Map<String, Row> rows = new LinkedHashMap<>();

  Registrations(Outline outline) {
    outline.plan().dimensions().forEach(this::add);
    new Ga4Tags(outline).all().forEach(tag -> tag.params().forEach(this::add));
    // The server's own events have no tag, and reach the same reports.
    outline.messages().stream()
        .filter(message -> message.when() == Outline.When.ON_EVENT)
        .forEach(message -> message.fields().forEach(this::add));
  }

  private void add(Dimension<?> dimension) {
    Scope scope = dimension.scope();
    String param = dimension.param().name();
    Quota quota = dimension.isMetric() ? Quota.METRIC : Quota.valueOf(scope.name());
    rows.put(
        param,
        new Row(
            dimension.label(),
            param,
            quota,
            dimension.slot(),
            requireNonNullElse(dimension.param().description(), "")));
  }

  private void add(Field field) {
    String param = requireNonNull(field.param());
    if (!BUILT_IN.matcher(param).matches() && !UNIQUE.contains(param)) {
      String label = Character.toUpperCase(param.charAt(0)) + param.substring(1).replace('_', ' ');
      // Nobody adds up places and marks: they are what a report is split by.
      boolean isAmount =
          field.example() instanceof Number
              && field.allowedValues().isEmpty()
              && !param.matches(".*_(position|percent|depth)");
      rows.putIfAbsent(
          param,
          new Row(label, param, isAmount ? Quota.METRIC : Quota.EVENT, null, field.description()));
    }
  }

  Export export() {
    Markdown page = new Markdown();
    write(page);
    return new Export(page.toString(), warnings());
  }

  void write(Markdown page) {
    page.table(
        List.of("Name", "Kind", "Scope", "Parameter", "Old slot", "Description"),
        rows.values().stream()
            .map(
                row ->
                    List.of(
                        Markdown.text(row.label()),
                        row.quota().kind,
                        row.quota().scope,
                        Markdown.code(row.param()),
                        Markdown.code(row.slot()),
                        Markdown.text(row.description())))
            .toList());
    page.paragraph(
        Arrays.stream(Quota.values())
            .map(quota -> count(quota) + " of " + quota.size + " " + describe(quota))
            .collect(
                Collectors.joining(", ", "Of a standard property's quotas, this takes ", ".")));
  }

  List<String> warnings() {
    return Arrays.stream(Quota.values())
        .filter(quota -> count(quota) > quota.size)
        .map(
            quota ->
                count(quota)
                    + " "
                    + describe(quota)
                    + " are past GA4's quota of "
                    + quota.size
                    + "; register those that your reports need")
        .toList();
  }

  private long count(Quota quota) {
    return rows.values().stream().filter(row -> row.quota() == quota).count();
  }

  private static String describe(Quota quota) {
    return quota == Quota.METRIC ? "metrics" : Names.of(quota) + "-scoped dimensions";
  }
}
