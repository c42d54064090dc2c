package dev.colophon.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.content.Content;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapAndRenderTest extends CommandTestBase {
  private static final String TWO =
      """
      {"_id": "p1", "_type": "post", "title": "Crème", "heading": "Other", "date": "soon"}
      {"_id": "drafts.p2", "_type": "post"}
      """;

  @Test
  void mapPrintsALineForEachEntryAndWarningsApart() {
    Result result = run(TWO, "map --cms sanity -");

    assertThat(result.exitCode()).isZero();
    assertThat(result.out().lines().map(Content::fromJson).map(Content::title))
        .containsExactly("Crème", null);
    assertThat(result.err())
        .startsWith("colophon: warning: sanity entry \"p1\": field \"date\" was left out");
  }

  @Test
  void refusedInputIsOneLineAndExitCode1() throws IOException {
    write("latin.json", "{\"_id\": \"Käse\"}", ISO_8859_1);

    run("", "map --cms sanity missing.json").failedWith(1, "missing.json: no such file");
    run("", "map --cms sanity latin.json").failedWith(1, "not UTF-8 at line 1");
    run("", "map --cms sanity -").failedWith(1, "standard input: the input is empty");
    run(TWO, "map --cms contentful -").failedWith(1, "not a Contentful response");
    run("[]", "render --cms sanity -").failedWith(1, "no entry");
  }

  @Test
  void wrongUsageIsExitCode2() {
    run(TWO, "map -").failedWith(2, "--cms");
    run(TWO, "map --cms sanitty -").failedWith(2, "did you mean \"sanity\"?");
    run(TWO, "map --cms sanity --zone Mars -").failedWith(2, "--zone");
    run(TWO, "render --cms sanity --ga4 UA-1-1 -").failedWith(2, "Universal Analytics");
    run(TWO.replace("soon", ""), "render --cms sanity -").failedWith(2, "--id: p1, p2");
    assertThat(run("", "").exitCode()).isEqualTo(2);
    assertThat(run("", "render --help").out()).contains("--into");
  }

  @Test
  void renderSaysWhyADraftHasNoTags() {
    Result result = run(TWO, "render --cms sanity --id p2 --gtm GTM-ABC123 -");

    assertThat(result.out()).doesNotContain("GTM-ABC123");
    assertThat(result.err()).contains("status is draft");
  }

  @Test
  void renderInsertsIntoAPageInItsOwnCharset() throws IOException {
    write("page.html", "<head></head><body>Käse", ISO_8859_1);

    String page =
        new String(
            run(TWO, "render --cms sanity --id p1 --gtm GTM-ABC123 --nonce n1 --into page.html -")
                .bytes(),
            ISO_8859_1);

    assertThat(page)
        .startsWith("<head><script nonce=\"n1\"")
        .contains("Cr\\u00e8me", "</head><body><noscript>")
        .endsWith("Käse");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void flagsOverrideTheSettingsFile(String charset) throws IOException {
    environment.put("STAGE", "staging");
    write(
        "colophon.yml",
        "\uFEFF"
            + """
        page: {gtm: {containers: [GTM-FILE]}, pixel: {ids: [012345670123456]}, environment: "${STAGE}"}
        consent: {regions: {NO: denied}}
        sources: {blog: {cms: sanity, fields: {title: heading}}}
        """
                .replace("\n", "\r\n"),
        Charset.forName(charset));

    assertThat(run(TWO, "render --source blog --id p1 --gtm GTM-FLAG -").out())
        .contains("GTM-FLAG", "\"title\":\"Other\"", "staging", "\"012345670123456\"", "[\"NO\"]")
        .doesNotContain("GTM-FILE");
  }

  @Test
  void assetsWritesTheFileThatRenderRefersTo() throws IOException {
    write(
        "colophon.yml",
        "page: {runtime: {file: /js/, path-rules: [/orders/:id]}}\nplan: {dimensions: {level: {slot: dimension1}}}",
        UTF_8);

    List<String> files = run("", "assets --track blocks,ga js").out().lines().toList();

    assertThat(files)
        .hasSize(3)
        .allSatisfy(file -> assertThat(folder.resolve(file)).isNotEmptyFile());
    assertThat(run(TWO, "render --cms sanity --id p1 --track blocks,ga -").out())
        .contains("src=\"/" + files.get(0), "\"dimension1\":\"level\"", "/orders/:id");
    run(TWO, "render --cms sanity --track block -").failedWith(2, "did you mean \"blocks\"?");
  }

  @Test
  void brokenSettingsGiveThePlaceAndNotTheLine() throws IOException {
    write("broken.yml", "page:\n  queue: *s3cret\n", UTF_8);

    Result result = run(TWO, "map --cms sanity --config broken.yml -");

    result.failedWith(2, "broken.yml: line 2");
    assertThat(result.err()).doesNotContain("s3cret");
  }

  @Test
  void thirtyThousandLinkedEntriesFitASmallHeap() throws Exception {
    String entry =
        """
        {"sys": {"type": "Entry", "id": "e%d", "locale": "en-US", "contentType": {"sys": {"id": "post"}}},
         "fields": {"title": "Entry", "body": "%s", "author": {"sys": {"type": "Link", "linkType": "Entry", "id": "e%d"}}}}""";
    write(
        "large.json",
        IntStream.range(0, 30_000)
            .mapToObj(i -> entry.formatted(i, "word ".repeat(160), (i + 1) % 30_000))
            .collect(
                Collectors.joining(",", "{\"sys\": {\"type\": \"Array\"}, \"items\": [", "]}")),
        UTF_8);
    assertThat(Files.size(folder.resolve("large.json"))).isGreaterThan(30_000_000);

    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "map",
                "--cms",
                "contentful",
                "large.json")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(
            process
                .inputReader(UTF_8)
                .lines()
                .filter(line -> line.contains("\"name\":\"Entry\""))
                .count())
        .isEqualTo(30_000);
    assertThat(process.waitFor()).isZero();
  }
}
