package dev.colophon.cli;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.InputException;
import dev.colophon.Limits;
import dev.colophon.audit.Audit;
import dev.colophon.audit.Finding;
import dev.colophon.config.Settings;
import dev.colophon.http.HttpCall;
import dev.colophon.http.HttpReply;
import dev.colophon.http.HttpTransport;
import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.LimitedInput;
import dev.colophon.internal.Names;
import dev.colophon.internal.Text;
import dev.colophon.internal.Values;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "audit",
    description =
        "Checks the tags in any site's HTML, without running its scripts. Errors give exit 1; advice does not.")
final class AuditCommand implements Callable<Integer> {
  private static final Duration TIMEOUT = Duration.ofSeconds(20);
  private static final Pattern URL = Pattern.compile("(?is)https?://.*");
  private static final Pattern PAGE = Pattern.compile("(?is).*\\.x?html?");

  private final Terminal terminal;
  private final Map<Finding.Severity, Integer> counts = new EnumMap<>(Finding.Severity.class);
  private int pages;
  private boolean failed;

  @Mixin private ConfigOption config = new ConfigOption();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), or json: one finding a line.")
  private String format = "text";

  @Parameters(
      paramLabel = "FILE-or-URL",
      arity = "1..*",
      description = "Pages, folders of .html files, URLs, or - for standard input.")
  private List<String> targets = new ArrayList<>();

  /** Checks one page. */
  private interface Check {
    List<Finding> run() throws InterruptedException;
  }

  AuditCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InterruptedException {
    if (!format.equals("text") && !format.equals("json")) {
      throw new UsageException(Names.unknown("format", format, List.of("text", "json")));
    }
    Settings settings = config.load(terminal);
    Audit audit = Audit.of(settings.colophon());
    for (String target : targets) {
      if (URL.matcher(target).matches()) {
        // A query or a user's part may hold a secret.
        String name = target.replaceFirst("(?s)[?#].*", "").replaceFirst("//[^/]*@", "//");
        report(name, () -> fetch(audit, target, name, settings.limits()));
      } else {
        for (String file : filesOf(target)) {
          report(file, () -> audit.check(read(file, settings.limits())));
        }
      }
    }
    terminal.report(
        "pages: %d, errors: %d, advice: %d, not read: %d"
            .formatted(
                pages,
                count(Finding.Severity.ERROR),
                count(Finding.Severity.ADVICE),
                count(Finding.Severity.UNREAD)));
    return failed || count(Finding.Severity.ERROR) > 0 ? 1 : 0;
  }

  /** One page that cannot be read does not keep the others from being checked. */
  private void report(String page, Check check) throws InterruptedException {
    try {
      check.run().forEach(finding -> print(page, finding));
      pages++;
    } catch (InputException e) {
      fail(String.valueOf(e.getMessage()));
    }
  }

  private void print(String page, Finding finding) {
    counts.merge(finding.severity(), 1, Integer::sum);
    if (format.equals("json")) {
      terminal.print(
          JsonOutput.PLAIN.write(
              Values.sparse()
                  .put("page", page)
                  .put("line", finding.line())
                  .put("severity", finding.severity().toString())
                  .put("rule", finding.rule())
                  .put("message", finding.message())
                  .put("why", finding.why())
                  .put("mend", finding.mend())
                  .map()));
    } else {
      terminal.print(
          Text.oneLine(page)
              + ":"
              + finding
              + "\n  why:  "
              + finding.why()
              + "\n  mend: "
              + finding.mend());
    }
  }

  private static List<Finding> fetch(Audit audit, String url, String name, Limits limits)
      throws InterruptedException {
    try {
      URI page = new URI(url);
      return audit.check(page, get(page, limits));
    } catch (URISyntaxException e) {
      throw new InputException(name + ": not a URL: " + e.getReason(), e);
    } catch (InputException e) {
      throw new InputException(name + ": " + e.getMessage(), e);
    }
  }

  private static HttpReply get(URI url, Limits limits) throws InterruptedException {
    try {
      return HttpTransport.standard()
          .send(
              HttpCall.builder("GET", url)
                  .header("Accept", "text/html")
                  .timeout(TIMEOUT)
                  .replyLimit(limits.documentBytes())
                  .build());
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          "it cannot be fetched: "
              + Text.oneLine(requireNonNullElse(e.getMessage(), e.getClass().getSimpleName())),
          e);
    }
  }

  private byte[] read(String file, Limits limits) {
    return terminal.read(
        file, input -> new LimitedInput(input, limits.documentBytes()).readAllBytes());
  }

  private List<String> filesOf(String target) {
    Path folder = terminal.folder().resolve(target);
    if (!Files.isDirectory(folder)) {
      return List.of(target);
    }
    // The dot enters a folder that is named by a link; links below it are not followed.
    Path start = folder.resolve(".");
    try (Stream<Path> files = Files.walk(start)) {
      List<String> found =
          files
              .filter(file -> PAGE.matcher(file.toString()).matches() && Files.isRegularFile(file))
              .map(file -> Path.of(target).resolve(start.relativize(file)).toString())
              .sorted()
              .toList();
      if (found.isEmpty()) {
        fail(target + ": no .html file in this folder");
      }
      return found;
    } catch (IOException | UncheckedIOException e) {
      fail(target + ": cannot be listed: " + Text.oneLine(String.valueOf(e.getMessage())));
      return List.of();
    }
  }

  private void fail(String message) {
    terminal.report(message);
    failed = true;
  }

  private int count(Finding.Severity severity) {
    return counts.getOrDefault(severity, 0);
  }
}
