package dev.colophon.cli;

import dev.colophon.InputException;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.config.Settings;
import dev.colophon.content.Content;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Names;
import dev.colophon.internal.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "fetch", description = "Prints entries from a CMS's API, each as one line of JSON.")
final class FetchCommand implements Runnable {
  private final Terminal terminal;

  @Mixin private ConfigOption config = new ConfigOption();
  @Mixin private SourceOptions source = new SourceOptions();

  @Option(names = "--id", paramLabel = "ID", description = "The entry with this id.")
  private @Nullable String id;

  @Option(
      names = "--type",
      paramLabel = "TYPE",
      description = "The entries of this type, newest first.")
  private @Nullable String type;

  @Option(
      names = "--slug",
      paramLabel = "SLUG",
      description = "With --type: the entry with this slug.")
  private @Nullable String slug;

  @Option(
      names = "--select",
      paramLabel = "FIELDS",
      description = "The fields to ask for, in the CMS's own language.")
  private @Nullable String fields;

  @Option(names = "--preview", description = "Lays drafts over what is published.")
  private boolean preview;

  @Option(names = "--limit", paramLabel = "N", description = "Stops after so many entries.")
  private int limit = Integer.MAX_VALUE;

  FetchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    try {
      Query query = query();
      Settings settings = config.load(terminal);
      print(source.source(settings).client(source.readOptions(settings, terminal)), query);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  private void print(ContentClient client, Query query) {
    if (query.kind() == Query.Kind.LIST) {
      client
          .fetchAll(query.pageSize(Math.min(limit, query.pageSize())))
          .limit(limit)
          .forEachOrdered(content -> terminal.print(content.toJson()));
      return;
    }
    Content entry = client.fetch(query).first();
    if (entry == null) {
      throw new InputException(
          "no entry has the " + Names.of(query.kind()) + " " + Text.quote(query.argument()));
    }
    terminal.print(entry.toJson());
  }

  private Query query() {
    Checks.require(limit > 0, "--limit must be at least 1");
    Query query = choice();
    query = fields == null ? query : query.select(fields);
    return preview ? query.preview(true) : query;
  }

  private Query choice() {
    if (id != null && slug == null) {
      return type == null ? Query.byId(id) : Query.byId(id).ofType(type);
    }
    if (id == null && type != null) {
      return slug == null ? Query.list(type) : Query.bySlug(type, slug);
    }
    throw new UsageException("give --id, or --type, or --type and --slug");
  }
}
