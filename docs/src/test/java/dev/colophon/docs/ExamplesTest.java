package dev.colophon.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs the Java, loads the settings, runs the commands and follows the links of every
 * page.
 */
class ExamplesTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");
  private static final Pattern API_PACKAGE =
      Pattern.compile(
          ".*/src/main/java/(dev/colophon(?!.*(internal|cli/|benchmarks)).*)/package-info.java");

  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
          Stream.of(ROOT.resolve("README.md")),
          docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList()
          .stream();
    }
  }

  @TestFactory
  Stream<DynamicTest> javaRuns() throws IOException {
    return pages()
        .filter(page -> !blocks(page, "java").isEmpty())
        .map(
            page ->
                DynamicTest.dynamicTest(
                    page.getFileName().toString(),
                    () -> runJava(String.join("\n", blocks(page, "java")))));
  }

  @TestFactory
  Stream<DynamicTest> settingsLoad() throws IOException {
    return pages()
        .flatMap(
            page ->
                blocks(page, "yaml").stream()
                    .map(
                        yaml ->
                            DynamicTest.dynamicTest(
                                page.getFileName().toString(),
                                () -> {
                                  Path file =
                                      Files.writeString(folder.resolve("colophon.yml"), yaml);
                                  colophon(
                                      "map --cms contentful samples/contentful-post.json --config "
                                          + file);
                                })));
  }

  /**
   * A {@code console} block shows a command after "$ ", and then lines of what it prints; "..."
   * stands for the rest.
   */
  @TestFactory
  Stream<DynamicTest> commandsPrintWhatIsShown() throws IOException {
    return pages()
        .flatMap(page -> blocks(page, "console").stream())
        .flatMap(block -> Arrays.stream(block.split("(?m)^\\$ ")))
        .filter(example -> example.startsWith("bin/colophon "))
        .map(
            example -> {
              List<String> lines = example.lines().toList();
              String[] shown =
                  lines.stream()
                      .skip(1)
                      .flatMap(line -> Arrays.stream(line.split("\\.\\.\\.")))
                      .map(String::strip)
                      .toArray(String[]::new);
              return DynamicTest.dynamicTest(
                  lines.get(0),
                  () ->
                      assertThat(colophon(lines.get(0).substring("bin/colophon ".length())))
                          .containsSubsequence(shown.length == 0 ? new String[] {"\n"} : shown));
            });
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFiles(Path page) throws IOException {
    Pattern.compile("\\]\\((?!https?:)([^)#]+)")
        .matcher(Files.readString(page))
        .results()
        .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
  }

  private void runJava(String code) throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Example.java"),
            imports()
                + IMPORT
                    .matcher(code)
                    .results()
                    .map(MatchResult::group)
                    .collect(Collectors.joining())
                + "public class Example extends dev.colophon.docs.Givens { public void run() throws Exception {\n"
                + IMPORT.matcher(code).replaceAll("")
                + "\n} }");
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int exitCode =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                CLASS_PATH,
                source.toString());
    assertThat(exitCode).as(messages.toString(UTF_8)).isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.loadClass("Example").asSubclass(Givens.class).getConstructor().newInstance().run();
    }
  }

  private static String imports() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT)) {
      Stream<String> api =
          files
              .map(file -> API_PACKAGE.matcher(file.toString()))
              .filter(Matcher::matches)
              .map(match -> match.group(1).replace('/', '.'));
      return Stream.concat(
              api,
              Stream.of(
                  "java.io",
                  "java.math",
                  "java.net",
                  "java.sql",
                  "java.time",
                  "java.util",
                  "jakarta.servlet",
                  "jakarta.servlet.http",
                  "org.springframework.stereotype",
                  "org.springframework.ui",
                  "org.springframework.web.bind.annotation"))
          .map(name -> "import " + name + ".*;\n")
          .collect(Collectors.joining());
    }
  }

  private String colophon(String arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                CLASS_PATH,
                "dev.colophon.cli.Main"));
    Pattern.compile("'([^']*)'|\\S+")
        .matcher(arguments)
        .results()
        .forEach(word -> command.add(requireNonNullElse(word.group(1), word.group())));
    Process process =
        new ProcessBuilder(command).directory(ROOT.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private static List<String> blocks(Path page, String language) {
    try {
      return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
          .matcher(Files.readString(page))
          .results()
          .map(block -> block.group(1))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
