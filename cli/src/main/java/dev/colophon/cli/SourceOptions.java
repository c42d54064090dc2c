package dev.colophon.cli;

import dev.colophon.config.Settings;
import dev.colophon.config.Source;
import dev.colophon.content.Content;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which CMS an input comes from, and how to read it. */
final class SourceOptions {
  @Option(
      names = "--cms",
      paramLabel = "NAME",
      description =
          "The CMS: contentful, sanity, prismic, datocms, hygraph, modx, bludit,"
              + " textpattern, processwire or sfcc.")
  private @Nullable String cms;

  @Option(
      names = "--source",
      paramLabel = "NAME",
      description = "A source of the settings, in place of --cms.")
  private @Nullable String source;

  @Option(
      names = "--locale",
      paramLabel = "LOCALE",
      description = "The locale to read, such as de-DE.")
  private @Nullable String locale;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "The zone of dates with no offset, such as Europe/Berlin. Default: UTC.")
  private @Nullable String zone;

  Source source(Settings settings) {
    if (source != null && cms == null) {
      return settings.source(source);
    }
    if (cms != null && source == null) {
      return settings.sourceOfCms(cms);
    }
    throw new UsageException("give either --cms or --source");
  }

  /** Refuses a misspelt name, for a command that can do without one. */
  void checkIfGiven(Settings settings) {
    if (cms != null || source != null) {
      source(settings);
    }
  }

  /** Returns the source's options under the flags, with warnings going to the terminal. */
  ReadOptions readOptions(Settings settings, Terminal terminal) {
    ReadOptions.Builder options =
        source(settings).readOptions().toBuilder()
            .onWarning(warning -> terminal.report("warning: " + warning));
    try {
      if (locale != null) {
        options.locale(locale);
      }
      if (zone != null) {
        options.zone(ZoneId.of(zone));
      }
    } catch (IllegalArgumentException e) {
      throw new UsageException("--locale: " + e.getMessage());
    } catch (DateTimeException e) {
      throw new UsageException("--zone: expected a zone such as Europe/Berlin");
    }
    return options.build();
  }

  List<Content> read(String file, Settings settings, Terminal terminal) {
    ContentReader reader = source(settings).adapter().reader(readOptions(settings, terminal));
    return terminal.read(file, reader::read);
  }
}
