package dev.colophon.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.delivery.testing.internal.Ga4StandIn;
import dev.colophon.delivery.testing.internal.MetaStandIn;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SendTest extends CommandTestBase {
  private static final String DRY_RUN = "send --dry-run --ga4 G-TEST123456 ";

  private final Ga4StandIn google = new Ga4StandIn();
  private final MetaStandIn facebook = new MetaStandIn();

  @AfterEach
  void stop() {
    google.close();
    facebook.close();
  }

  private void configure(String more) throws IOException {
    write(
        "colophon.yml",
        ServerProcess.destinations(google, facebook)
            + "delivery: {first-retry: 20ms, longest-retry: 50ms}\n"
            + more,
        UTF_8);
  }

  private static String line(String id) {
    return "{\"name\": \"login\", \"id\": \""
        + id
        + "\", \"params\": {\"method\": \"clé\"}, \"visitor\": {\"userId\": \"u1\"}}\n";
  }

  @Test
  void printsEachRequestInADryRunAndTouchesNeitherNetworkNorOutbox() throws IOException {
    configure("outbox: {url: 'jdbc:sqlite:" + folder.resolve("real.db") + "'}");

    Result result = run(line("a"), "send --dry-run -");

    assertThat(result.out().lines())
        .hasSize(2)
        .anyMatch(line -> line.startsWith("{\"destination\":\"meta\""));
    assertThat(result.out())
        .contains("\"body\":{")
        .doesNotContain(Ga4StandIn.API_SECRET, MetaStandIn.ACCESS_TOKEN);
    assertThat(result.err()).contains("meta: lacks the match keys em, ph", "1 would go to ga4");
    assertThat(google.requests()).isEmpty();
    assertThat(folder.resolve("real.db")).doesNotExist();
  }

  @Test
  void namesEachBadLineAndSendsTheOthers() throws IOException {
    configure("limits: {document-size: 1KB}");
    facebook.refuse("d");
    String lines =
        "{\"name\": \"cut\n"
            + line("a")
            + "\n{\"nmae\": \"login\"}\n"
            + line("b").replace("login", "error")
            + line("x".repeat(2000))
            + line("a")
            + line("d")
            + line("old").replace("{\"name\"", "{\"time\": \"2020-01-01\", \"name\"");

    Result result = run(lines, "send -");

    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.err())
        .contains(
            "line 1: the JSON is cut off",
            "line 4: unknown key \"nmae\"",
            "line 5: ga4: the event name \"error\" is reserved",
            "line 6: the line is larger than the limit",
            "line 8: meta: refused (error 100",
            "line 9: ga4: too_old",
            "3 unreadable, 4 accepted, 1 duplicate; 2 delivered to ga4; 2 delivered to meta");
    assertThat(facebook.eventIds()).containsExactlyInAnyOrder("a", "b");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-32LE,true",
    "UTF-32BE,false"
  })
  void readsAFileHoweverItWasSaved(String charset, boolean marked) throws IOException {
    String lines = line("a").replace("\n", "\r\n") + line("b").replace("\n", "\r") + "oops";
    write("events.jsonl", (marked ? "\uFEFF" : "") + lines, Charset.forName(charset));

    Result result = run("", DRY_RUN + "events.jsonl");

    assertThat(result.out()).contains("clé");
    assertThat(result.err())
        .contains("line 3: the input is not valid JSON at column", "2 would go to ga4");
  }

  @Test
  void refusesOnlyTheLineThatIsInALegacyCodePage() throws IOException {
    write("events.jsonl", line("a") + "{\"name\": \"login\"}", ISO_8859_1);

    assertThat(run("", DRY_RUN + "events.jsonl").err())
        .contains("line 1: the text is not UTF-8", "1 would go to ga4");
  }

  @Test
  void readsJsonThatIsLaidOutOverSeveralLines() {
    assertThat(run("{\n \"name\": \"login\"\n}\n", DRY_RUN + "-").exitCode()).isZero();
    assertThat(run("[\n" + line("a") + ",{}\n]", DRY_RUN + "-").err())
        .contains("line 1, event 2: name: is missing", "1 accepted");
    assertThat(run("{\n\n \"name\": login\n}\n", DRY_RUN + "-").err())
        .contains("not valid JSON at line 3");
  }

  @Test
  void showsProgressOnALongFile() throws IOException {
    write("colophon.yml", ServerProcess.destinations(google, facebook), UTF_8);
    String lines =
        IntStream.range(0, 10_001)
            .mapToObj(i -> line("e" + i).replace("{\"name\"", "{\"to\": \"meta\", \"name\""))
            .collect(Collectors.joining());

    Result result = run(lines, "send -");

    assertThat(result.err()).contains("10000 events read", "10001 delivered to meta");
    assertThat(result.exitCode()).isZero();
    assertThat(facebook.eventIds()).hasSize(10_001).doesNotHaveDuplicates();
  }

  @Test
  void namesTheLinesThatADestinationDidNotGet() throws IOException {
    configure("");
    google.failWith(503, "");

    Result result = run(line("a") + line("b") + "\n" + line("c"), "send --wait 1 -");

    assertThat(result.err())
        .contains("lines 1-2, 4: ga4: not delivered (HTTP 503)", "3 delivered to meta");
    assertThat(result.exitCode()).isEqualTo(1);
  }

  @Test
  void leavesInADurableOutboxWhatTheOutboxCommandThenShowsRetriesAndDrops() throws IOException {
    configure("outbox: {url: 'jdbc:sqlite:" + folder.resolve("outbox.db") + "'}");
    run("", "outbox status").failedWith(1, "there is no outbox at");
    google.failWith(400, "");
    facebook.failWith(400, MetaStandIn.error(190, 0));

    assertThat(run(line("a") + line("b"), "send -").err())
        .contains("2 parked for ga4 (refused)", "meta: 2 not delivered yet (error 190");
    assertThat(run("", "outbox status").out())
        .isEqualTo(
            "{\"waiting\":2,\"parked\":2,\"destinations\":{\"ga4\":{\"waiting\":0,\"parked\":2},\"meta\":{\"waiting\":2,\"parked\":0}}}\n");
    assertThat(run("", "outbox list").out())
        .hasLineCount(2)
        .contains("\"reason\":\"refused\",\"detail\":\"HTTP 400\"")
        .doesNotContain("client_id");
    assertThat(run("", "outbox list --waiting --payload").out()).contains("external_id");
    run(line("c"), "send --pixel 999999999999999 -").failedWith(2, "events that wait");
    run("", "outbox drop").failedWith(2, "--all");
    assertThat(run("", "outbox drop --id 1").out()).isEqualTo("{\"dropped\":1}\n");
    assertThat(run("", "outbox retry --destination ga4").out()).isEqualTo("{\"retried\":1}\n");

    google.recover();
    facebook.recover();
    assertThat(run(line("a"), "send -").err())
        .contains("1 duplicate; 1 delivered to ga4; 2 delivered to meta");
  }

  @Test
  void saysWhatItLacks() {
    run(line("a"), "send -").failedWith(2, "there is no destination");
    run(line("a"), "send --ga4 G-TEST123456 -")
        .failedWith(2, "destinations.ga4.api-secret: is missing");
    run("\n", DRY_RUN + "-").failedWith(1, "no events");
    run("", DRY_RUN + "none.jsonl").failedWith(1, "none.jsonl: no such file");
  }
}
