package dev.colophon.cli;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.InputException;
import dev.colophon.config.Settings;
import dev.colophon.content.Content;
import dev.colophon.content.Status;
import dev.colophon.internal.LimitedInput;
import dev.colophon.internal.Text;
import dev.colophon.page.Snippets;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "render",
    description =
        "Prints the head snippet for an entry of a CMS's response. With no FILE, prints the site-wide snippets to paste into a template.")
final class RenderCommand implements Runnable {
  private static final int IDS_SHOWN = 10;

  private final Terminal terminal;

  @Mixin private ConfigOption config = new ConfigOption();
  @Mixin private SourceOptions source = new SourceOptions();
  @Mixin private PageOptions page = new PageOptions();

  @Option(
      names = "--id",
      paramLabel = "ID",
      description = "The entry to take, if the response has several.")
  private @Nullable String id;

  @Option(
      names = "--nonce",
      paramLabel = "NONCE",
      description = "A Content-Security-Policy nonce for every script.")
  private @Nullable String nonce;

  @Option(names = "--preview", description = "Treat the page as a preview.")
  private boolean preview;

  @Option(
      names = "--into",
      paramLabel = "PAGE.html",
      description = "Print this page with both snippets in it. The file stays as it is.")
  private @Nullable String into;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "The response, or - for standard input.")
  private @Nullable String file;

  RenderCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (file == null && id != null) {
      throw new UsageException("--id chooses an entry of FILE, which is missing");
    }
    if (file == null && nonce != null && into == null) {
      throw new UsageException(
          "a --nonce must differ on every page, so it cannot be pasted; allow the script by its hash");
    }
    if ("-".equals(file) && "-".equals(into)) {
      throw new UsageException("only one of FILE and --into can be standard input");
    }
    Settings settings = page.load(config, terminal);
    source.checkIfGiven(settings);
    Content content = file == null ? null : choose(source.read(file, settings, terminal));
    Status status = content == null ? null : content.status();
    Snippets snippets =
        settings.colophon().page(content).nonce(nonce).preview(preview).render().forPasting();
    if (!snippets.hasTags()) {
      boolean live = status == null || status == Status.PUBLISHED;
      terminal.report(
          live && !preview
              ? "no tags: page.enabled is off"
              : "no tags: "
                  + (live ? "the page is a preview" : "the entry's status is " + status)
                  + "; page.track-previews would tag it");
    }
    if (into == null && file == null) {
      terminal.out().print("<!-- Colophon: in the head -->\n" + snippets.head());
      if (!snippets.body().isEmpty()) {
        terminal.out().print("<!-- Colophon: at the start of the body -->\n" + snippets.body());
      }
    } else if (into == null) {
      terminal.out().print(snippets.head());
    } else {
      long limit = settings.limits().documentBytes();
      byte[] html = terminal.read(into, input -> new LimitedInput(input, limit).readAllBytes());
      terminal.out().writeBytes(snippets.insertInto(html));
    }
  }

  private Content choose(List<Content> entries) {
    if (entries.isEmpty()) {
      throw new InputException("the response holds no entry");
    }
    if (id == null) {
      if (entries.size() > 1) {
        throw new UsageException(
            "the response holds "
                + entries.size()
                + " entries; choose one with --id: "
                + ids(entries));
      }
      return entries.get(0);
    }
    // A draft may stand beside its published twin, under the same id.
    return entries.stream()
        .filter(entry -> Objects.equals(id, entry.id()))
        .min(Comparator.comparing(entry -> entry.status() != Status.PUBLISHED))
        .orElseThrow(
            () -> new InputException("no entry has that --id; the response holds " + ids(entries)));
  }

  private static String ids(List<Content> entries) {
    String ids =
        entries.stream()
            .limit(IDS_SHOWN)
            .map(entry -> requireNonNullElse(entry.id(), "(no id)"))
            .collect(Collectors.joining(", "));
    return Text.oneLine(ids) + (entries.size() > IDS_SHOWN ? ", ..." : "");
  }
}
