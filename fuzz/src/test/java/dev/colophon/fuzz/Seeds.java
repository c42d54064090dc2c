package dev.colophon.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Gathers seeds from the samples and from the other modules' tests, so that they are written once.
 */
final class Seeds {
  private static final Path PROJECT = Path.of("..");
  private static final Pattern TEXT_BLOCK = Pattern.compile("(?s)\"\"\"\n(.*?)\"\"\"");
  private static final Pattern STRING = Pattern.compile("\"((?:[^\"\\\\\n]|\\\\.)*+)\"");

  private Seeds() {}

  /**
   * Returns a CMS's documents. This module has its own only where the tests put theirs together
   * from parts.
   */
  static Stream<String> ofCms(String cms) {
    return Stream.of(
            inTests("adapters-" + cms, "*Test.java"),
            files("samples", cms + "-*"),
            files("fuzz/src/test/resources/seeds", cms + "-*"),
            files("examples/magazine/src/main/resources/stand-ins", cms + ".json"))
        .flatMap(seeds -> seeds);
  }

  /** Returns the literals in a module's tests that look like JSON or markup. */
  static Stream<String> inTests(String module, String glob) {
    return literals(module, glob)
        .filter(text -> text.length() > 12 && text.matches("(?s)\\s*([{<]|\\[\\s*\\{).*"));
  }

  /** Returns all the text in a module's tests. */
  static Stream<String> literals(String module, String glob) {
    return files(module + "/src/test/java", glob)
        .flatMap(
            source ->
                Stream.concat(
                    matches(TEXT_BLOCK, source),
                    matches(STRING, TEXT_BLOCK.matcher(source).replaceAll(""))))
        .distinct();
  }

  /** Returns the text of each file with such a name, in a folder or below it. */
  static Stream<String> files(String folder, String glob) {
    PathMatcher names = FileSystems.getDefault().getPathMatcher("glob:" + glob);
    try (Stream<Path> paths = Files.walk(PROJECT.resolve(folder))) {
      List<String> texts = new ArrayList<>();
      for (Path file : paths.filter(path -> names.matches(path.getFileName())).sorted().toList()) {
        texts.add(Files.readString(file));
      }
      return texts.stream();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Stream<byte[]> bytes(Stream<String> seeds) {
    return seeds.map(seed -> seed.getBytes(UTF_8));
  }

  /** Fills a format's gaps with a digit, which fits both inside a string and as a value. */
  private static Stream<String> matches(Pattern form, String source) {
    return form.matcher(source)
        .results()
        .map(
            literal ->
                literal
                    .group(1)
                    .replaceAll("(?<!\\\\)\\\\u\\p{XDigit}{4}", "é")
                    .translateEscapes()
                    .replaceAll("%(\\d\\$)?[sd]", "1"));
  }
}
