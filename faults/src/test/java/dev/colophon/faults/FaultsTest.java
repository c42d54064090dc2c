package dev.colophon.faults;

import static dev.colophon.faults.Store.Kind.KAFKA;
import static dev.colophon.faults.Store.Kind.MEMORY;
import static dev.colophon.faults.Store.Kind.POSTGRESQL;
import static dev.colophon.faults.Store.Kind.SQLITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.faults.Vendor.Mood;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The short form of {@code bin/faults}: no run here waits for a lease or a time-out. */
class FaultsTest {
  static List<Run> shortForm() {
    return List.of(
        new Run(SQLITE, "SIGKILL at 2 random moments", lab -> Faults.killAtRandom(lab, 2)),
        new Run(
            SQLITE,
            "The destination misbehaves",
            lab ->
                Faults.upsetTheVendor(
                    lab, Mood.HANGING, Mood.RESETTING, Mood.THROTTLING, Mood.BABBLING)),
        new Run(SQLITE, "Slow and oversized requests", lab -> BadCallers.call(lab, false)),
        new Run(POSTGRESQL, "The database crashes", lab -> Faults.crashTheStore(lab, 1)),
        new Run(KAFKA, "The broker is killed", lab -> Faults.crashTheStore(lab, 1)));
  }

  @ParameterizedTest
  @MethodSource("shortForm")
  void losesNothing(Run run) throws Exception {
    assertThat(run.make().lost()).isZero();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void refusesWhatAFullDiskCannotTake() throws Exception {
    assertThat(new Run(SQLITE, "The disk is full", Faults::fillTheDisk).make().lost()).isZero();
  }

  @Test
  void seesTheLossOfAnOutboxThatPromisesNothing() throws Exception {
    assertThat(
            new Run(MEMORY, "SIGKILL during an outage", Faults::killDuringAnOutage).make().lost())
        .isPositive();
  }
}
