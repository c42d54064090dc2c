package dev.colophon.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.delivery.testing.internal.Postgres;
import dev.colophon.faults.Vendor.Mood;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** The faults. Each waits for signs that it has bitten, and then for signs that it has passed. */
final class Faults {
  private static final int SOME = 200;

  // What is in flight at a fault is a small part of a run.
  private static final double IN_FLIGHT = 0.2;

  // To GA4, from one node. Each holds one event, as no two events have the same visitor.
  private static final int REQUESTS_IN_FLIGHT = 8;

  private Faults() {}

  static void killAtRandom(Lab lab, int times) throws IOException {
    lab.mayDoubleInGa4 = times * REQUESTS_IN_FLIGHT;
    Random random = new Random(times);
    lab.start(1);
    for (int i = 0; i < times; i++) {
      lab.load.awaitAccepted(1 + random.nextInt(2 * SOME));
      lab.node().close();
      lab.node().start().awaitListening();
    }
    lab.load.awaitAccepted(SOME);
  }

  static void killDuringAnOutage(Lab lab) throws IOException {
    lab.start(1);
    lab.turn(Mood.DOWN, 2);
    lab.load.awaitAccepted(SOME);
    lab.node().close();
    lab.vendor.mood = Mood.WELL;
    lab.node().start().awaitListening();
  }

  /**
   * The vendor hangs first, so that the node dies with its hands full. The vendor has counted none
   * of that, so a double could only be a body that two nodes took.
   */
  static void killOneOfThree(Lab lab) throws IOException {
    lab.mayPark = IN_FLIGHT;
    lab.start(3);
    lab.load.awaitAccepted(5 * SOME);
    lab.turn(Mood.HANGING, 6);
    lab.load.awaitAccepted(2 * SOME);
    lab.nodes.get(2).close();
    long killedAt = System.nanoTime();
    lab.vendor.mood = Mood.WELL;
    lab.load.awaitAccepted(SOME);
    lab.drain();
    long seconds = Duration.ofNanos(System.nanoTime() - killedAt).toSeconds();
    assertThat(seconds).isLessThan(60);
    lab.note = "empty " + seconds + " s after";
  }

  static void crashTheStore(Lab lab, int nodes) throws Exception {
    lab.mayDoubleInGa4 = nodes * REQUESTS_IN_FLIGHT;
    lab.start(nodes);
    lab.load.awaitAccepted(2 * SOME);
    lab.store.crash();
    lab.load.awaitRefused(20);
    lab.store.start();
    lab.load.awaitAccepted(SOME);
  }

  /** A limit on the size of its files makes the node's writes fail, with no need to be root. */
  static void fillTheDisk(Lab lab) throws Exception {
    lab.start(1);
    String process = "--pid=" + lab.node().pid();
    Lab.run(
        "prlimit",
        process,
        "--fsize=" + (Files.size(lab.folder.resolve("outbox.db-wal")) + 100_000) + ":");
    awaitRefusals(lab);
    Lab.run("prlimit", process, "--fsize=unlimited:");
    lab.load.awaitAccepted(SOME);
  }

  /** As when a failover leaves the nodes talking to a replica. */
  static void makeReadOnly(Lab lab) throws Exception {
    lab.start(1);
    setReadOnly(lab, "on");
    awaitRefusals(lab);
    setReadOnly(lab, "off");
    lab.load.awaitAccepted(SOME);
  }

  private static void setReadOnly(Lab lab, String value) {
    Postgres.execute(lab.store.url(), "ALTER SYSTEM SET default_transaction_read_only = " + value);
    Postgres.execute(lab.store.url(), "SELECT pg_reload_conf()");
  }

  private static void awaitRefusals(Lab lab) throws Exception {
    lab.load.awaitRefused(SOME);
    assertThat(lab.node().health().statusCode()).isEqualTo(503);
  }

  static void upsetTheVendor(Lab lab, Mood... moods) throws IOException {

    lab.mayPark = List.of(moods).equals(List.of(Mood.THROTTLING)) ? 0 : IN_FLIGHT;
    lab.start(1, Duration.ofSeconds(1), Map.of());
    for (Mood mood : moods) {
      lab.turn(mood, 4);
      lab.turn(Mood.WELL, 4);
    }
    assertThat(lab.load.refused).hasValue(0);
    lab.drain();
    lab.mayDoubleInGa4 = lab.vendor.requests.getOrDefault(Mood.RESETTING, 0);
  }

  /** The node's own clock jumps, by libfaketime, while events wait. */
  static void moveTheClock(Lab lab) throws Exception {
    // By a clock that is days ahead, whatever waits is too old.
    lab.mayPark = 1;
    Path offset = Files.writeString(lab.folder.resolve("clock"), "+0");
    lab.start(
        1,
        Duration.ofSeconds(10),
        Map.of(
            "LD_PRELOAD", Lab.run("faketime", "-m", "now", "printenv", "LD_PRELOAD"),
            "FAKETIME_TIMESTAMP_FILE", offset.toString(),
            "FAKETIME_CACHE_DURATION", "1",
            "FAKETIME_DONT_FAKE_MONOTONIC", "1",
            "FAKETIME_FORCE_MONOTONIC_FIX", "0"));
    lab.load.clockMayJump = true;
    for (int hours : List.of(2, -24, 24 * 10, 24 * 400, 0)) {
      lab.turn(Mood.DOWN, 2);
      lab.load.awaitAccepted(SOME);
      Path next =
          Files.writeString(lab.folder.resolve("next"), String.format(Locale.ROOT, "%+dh", hours));
      Files.move(next, offset, StandardCopyOption.ATOMIC_MOVE);
      Instant expected = Instant.now().plus(Duration.ofHours(hours));
      Lab.until(
          "the node's clock has jumped",
          () -> Duration.between(expected, timeOf(lab.node())).abs().toMinutes() < 5);
      lab.load.awaitAccepted(3 * SOME);
      lab.turn(Mood.WELL, 4);
    }
  }

  private static Instant timeOf(Node node) throws IOException, InterruptedException {
    return Instant.from(
        DateTimeFormatter.RFC_1123_DATE_TIME.parse(
            node.health().headers().firstValue("Date").orElseThrow()));
  }
}
