package dev.colophon.faults;

import static dev.colophon.faults.Store.Kind.KAFKA;
import static dev.colophon.faults.Store.Kind.POSTGRESQL;
import static dev.colophon.faults.Store.Kind.SQLITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.faults.Vendor.Mood;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** One fault on one kind of outbox. {@link #main} makes them all, and prints their table. */
public record Run(Store.Kind store, String fault, Script script) {
  interface Script {
    void play(Lab lab) throws Exception;
  }

  private static final List<Run> ALL =
      List.of(
          new Run(SQLITE, "SIGKILL at 10 random moments", lab -> Faults.killAtRandom(lab, 10)),
          new Run(SQLITE, "SIGKILL during an outage", Faults::killDuringAnOutage),
          new Run(SQLITE, "The disk is full", Faults::fillTheDisk),
          new Run(SQLITE, "The destination hangs", lab -> Faults.upsetTheVendor(lab, Mood.HANGING)),
          new Run(
              SQLITE, "The destination resets", lab -> Faults.upsetTheVendor(lab, Mood.RESETTING)),
          new Run(
              SQLITE,
              "The destination throttles",
              lab -> Faults.upsetTheVendor(lab, Mood.THROTTLING)),
          new Run(
              SQLITE,
              "The destination answers nonsense",
              lab -> Faults.upsetTheVendor(lab, Mood.BABBLING)),
          new Run(SQLITE, "The clock jumps, by up to 400 days", Faults::moveTheClock),
          new Run(SQLITE, "Slow and oversized requests", lab -> BadCallers.call(lab, true)),
          new Run(POSTGRESQL, "SIGKILL at 5 random moments", lab -> Faults.killAtRandom(lab, 5)),
          new Run(POSTGRESQL, "One of three nodes is killed", Faults::killOneOfThree),
          new Run(
              POSTGRESQL,
              "The database crashes under two nodes",
              lab -> Faults.crashTheStore(lab, 2)),
          new Run(POSTGRESQL, "The database is read-only", Faults::makeReadOnly),
          new Run(POSTGRESQL, "The clock jumps, by up to 400 days", Faults::moveTheClock),
          new Run(KAFKA, "SIGKILL at 5 random moments", lab -> Faults.killAtRandom(lab, 5)),
          new Run(KAFKA, "One of three nodes is killed", Faults::killOneOfThree),
          new Run(
              KAFKA, "The broker is killed under two nodes", lab -> Faults.crashTheStore(lab, 2)),
          new Run(KAFKA, "The clock jumps, by up to 400 days", Faults::moveTheClock));

  /** Makes the runs whose rows hold all the given words. Exits with 1 if one fails or loses. */
  public static void main(String[] words) {
    List<Run> chosen =
        ALL.stream().filter(run -> Stream.of(words).allMatch(run::mentions)).toList();
    if (chosen.isEmpty()) {
      System.err.println("No run has those words. The runs are:");
      ALL.forEach(System.err::println);
      System.exit(2);
    }
    System.out.println(
        "| Outbox | Fault | Accepted | Refused | Delivered | Doubled | Parked | Lost |");
    System.out.println("| --- | --- | --: | --: | --: | --: | --: | --: |");
    boolean passed = true;
    for (Run run : chosen) {
      try {
        passed &= run.make().lost() == 0;
      } catch (Exception | AssertionError fault) {
        System.out.println("| " + run + " | FAILED: " + fault);
        passed = false;
      }
    }
    System.exit(passed ? 0 : 1);
  }

  private boolean mentions(String word) {
    return toString().toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT));
  }

  /** Plays the fault, and prints its row. */
  Tally make() throws Exception {
    try (Lab lab = new Lab(store)) {
      script.play(lab);
      Tally tally = lab.tally();
      System.out.println(
          "| " + this + (lab.note == null ? "" : "; " + lab.note) + " | " + tally.cells() + " |");
      assertThat(lab.mayDoubleInGa4 == 0 ? tally.doubled() : lab.vendor.doubledInGa4())
          .as("doubled")
          .isLessThanOrEqualTo(lab.mayDoubleInGa4);
      assertThat((double) tally.parked())
          .as("parked")
          .isLessThanOrEqualTo(lab.mayPark * tally.accepted());
      return tally;
    }
  }

  @Override
  public String toString() {
    return store.title + " | " + fault;
  }
}
