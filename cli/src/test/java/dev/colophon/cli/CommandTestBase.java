package dev.colophon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command line in a folder of its own. */
abstract class CommandTestBase {
  @SuppressWarnings("ArrayRecordComponent") // Results are never compared.
  record Result(int exitCode, byte[] bytes, String err) {
    String out() {
      return new String(bytes, UTF_8);
    }

    /** Asserts a failure that printed no result and one line. */
    void failedWith(int code, String words) {
      assertThat(err).contains(words);
      assertThat(exitCode).isEqualTo(code);
      assertThat(bytes).isEmpty();
      assertThat(err.lines()).hasSize(1);
    }
  }

  @TempDir Path folder;

  final Map<String, String> environment = new HashMap<>();

  Result run(String input, String arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            environment,
            folder);
    int exitCode = Main.run(terminal, arguments.isEmpty() ? new String[0] : arguments.split(" "));
    return new Result(exitCode, out.toByteArray(), err.toString(UTF_8));
  }

  void write(String name, String text, Charset charset) throws IOException {
    Files.writeString(folder.resolve(name), text, charset);
  }
}
