package dev.colophon.cli;

import dev.colophon.config.Settings;
import dev.colophon.internal.Names;
import dev.colophon.page.Colophon;
import dev.colophon.plan.Export;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "plan",
    description = "Prints the tracking plan as a GTM container, a document or types.")
final class PlanCommand implements Runnable {
  private static final List<String> FORMATS =
      List.of("gtm", "markdown", "dimensions", "json-schema", "typescript");

  private final Terminal terminal;

  @Mixin private ConfigOption config = new ConfigOption();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "gtm, markdown (the default), dimensions, json-schema or typescript.")
  private String format = "markdown";

  @Option(
      names = "--ga4",
      paramLabel = "ID",
      description = "The measurement id that the container reports to.")
  private @Nullable String measurementId;

  @Option(
      names = "--layout",
      paramLabel = "NAME",
      description = "The layout, in place of the settings'.")
  private @Nullable String layout;

  @Option(
      names = "--track",
      paramLabel = "NAME",
      split = ",",
      description = "The behaviours, in place of the settings'.")
  private List<String> behaviors = new ArrayList<>();

  PlanCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Settings settings =
        config.override("page.layout", layout).override("page.track", behaviors).load(terminal);
    Export export;
    try {
      export = export(settings);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    terminal.out().print(export.text());
    export.warnings().forEach(warning -> terminal.report("warning: " + warning));
  }

  private Export export(Settings settings) {
    Colophon site = settings.colophon();
    return switch (format) {
      case "gtm" ->
          Export.gtmContainer(
              site,
              measurementId != null ? measurementId : settings.delivery().firstMeasurementId());
      case "markdown" -> Export.markdown(site);
      case "dimensions" -> Export.dimensions(site);
      case "json-schema" -> Export.jsonSchema(site);
      case "typescript" -> Export.typeScript(site);
      default -> throw new UsageException(Names.unknown("format", format, FORMATS));
    };
  }
}
