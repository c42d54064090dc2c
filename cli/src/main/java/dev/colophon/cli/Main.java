package dev.colophon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.InputException;
import dev.colophon.client.ClientException;
import dev.colophon.config.SettingsException;
import dev.colophon.delivery.outbox.OutboxException;
import dev.colophon.internal.Text;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs a command, and turns whatever goes wrong into one line and an exit code. */
@Command(
    name = "colophon",
    description = "Connects a CMS to analytics.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    synopsisSubcommandLabel = "COMMAND")
public final class Main {
  private static final int REFUSED = 1;
  private static final int WRONG_USAGE = 2;

  private Main() {}

  /** Runs the command line. */
  public static void main(String[] args) {
    PrintStream out =
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), false, UTF_8);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.exit(run(new Terminal(System.in, out, err, System.getenv(), Path.of("")), args));
  }

  static int run(Terminal terminal, String... args) {
    CommandLine commandLine =
        new CommandLine(new Main())
            .addSubcommand(new MapCommand(terminal))
            .addSubcommand(new RenderCommand(terminal))
            .addSubcommand(new AssetsCommand(terminal))
            .addSubcommand(new FetchCommand(terminal))
            .addSubcommand(new PlanCommand(terminal))
            .addSubcommand(new AuditCommand(terminal))
            .addSubcommand(new WebhookCommand(terminal))
            .addSubcommand(new SendCommand(terminal))
            .addSubcommand(new ServeCommand(terminal))
            .addSubcommand(new OutboxCommand(terminal))
            .addSubcommand(new OrderCommand(terminal))
            .setExpandAtFiles(false)
            .setOut(new PrintWriter(terminal.out(), true, UTF_8))
            .setErr(new PrintWriter(terminal.err(), true, UTF_8))
            .setParameterExceptionHandler((fault, unused) -> wrongUsage(fault, terminal))
            .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, terminal));
    try {
      int exitCode = commandLine.execute(args);
      if (terminal.out().checkError()) {
        terminal.report("the output could not be written");
        return REFUSED;
      }
      return exitCode;
    } catch (OutOfMemoryError e) {
      terminal.report("out of memory; allow more with JAVA_OPTS=-Xmx2g, or split the input");
      return REFUSED;
    }
  }

  private static int wrongUsage(ParameterException fault, Terminal terminal) {
    CommandLine command = fault.getCommandLine();
    terminal.report(String.valueOf(fault.getMessage()));
    UnmatchedArgumentException.printSuggestions(fault, terminal.err());
    if (command.getParent() == null) {
      command.usage(terminal.err());
    } else {
      terminal.err().println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return WRONG_USAGE;
  }

  private static int failed(Exception fault, Terminal terminal) {
    boolean wrongUsage = fault instanceof SettingsException || fault instanceof UsageException;
    terminal.report(
        wrongUsage
                || fault instanceof InputException
                || fault instanceof ClientException
                || fault instanceof OutboxException
            ? String.valueOf(fault.getMessage())
            : "unexpected fault: " + Text.oneLine(fault.toString()));
    return wrongUsage ? WRONG_USAGE : REFUSED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "colophon "
            + requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
