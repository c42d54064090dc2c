package dev.colophon.cli;

import dev.colophon.InputException;
import dev.colophon.cli.EventReader.Found;
import dev.colophon.delivery.Count;
import dev.colophon.delivery.Count.Kind;
import dev.colophon.delivery.DestinationStatus;
import dev.colophon.delivery.Receipt;
import dev.colophon.delivery.TrackerStatus;
import dev.colophon.delivery.outbox.Message;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What {@code send} says on standard error: each problem by its line, progress, and the totals. */
final class SendReport {
  private static final int EVENTS_BETWEEN_REPORTS = 10_000;
  private static final Duration TIME_BETWEEN_REPORTS = Duration.ofSeconds(5);
  private static final int MOST_NOTES = 20;

  private final Terminal terminal;
  private final boolean dryRun;
  private final Map<String, Long> totals = new LinkedHashMap<>();
  private final Set<String> notes = new HashSet<>();
  private long events;
  private long lastProgress = System.nanoTime();
  private boolean problems;

  SendReport(Terminal terminal, boolean dryRun) {
    this.terminal = terminal;
    this.dryRun = dryRun;
  }

  boolean foundProblems() {
    return problems;
  }

  void unreadable(Found found) {
    count("unreadable");
    problem(found.place() + ": " + found.problem());
  }

  /** A note that a whole file shares is told once. */
  void answered(Found found, Receipt receipt) {
    count(receipt.status() == Receipt.Status.STORED ? "accepted" : receipt.status().toString());
    receipt.problems().forEach(problem -> problem(found.place() + ": " + problem));
    for (String note : receipt.notes()) {
      if (notes.size() < MOST_NOTES && notes.add(note)) {
        terminal.report(found.place() + ": note: " + note);
      }
    }
  }

  void parked(Found found, Message message) {
    problem(
        found.place()
            + ": "
            + message.queue()
            + ": "
            + message.reason()
            + " ("
            + message.detail()
            + ")");
  }

  void notDelivered(DestinationStatus destination, List<Found> events) {
    if (!events.isEmpty()) {
      problem(lines(events) + ": " + destination.name() + ": not delivered" + why(destination));
    }
  }

  void leftInOutbox(TrackerStatus status) {
    for (Count count : status.counts()) {
      if (count.kind() == Kind.PARKED) {
        problem(count + "; see 'colophon outbox list'");
      }
    }
    for (DestinationStatus destination : status.destinations()) {
      if (destination.backlog().waiting() > 0) {
        problem(
            destination.name()
                + ": "
                + destination.backlog().waiting()
                + " not delivered yet"
                + why(destination)
                + "; the outbox keeps them for 'colophon serve' or the next 'send'");
      }
    }
  }

  void stillWaiting(TrackerStatus status) {
    if (System.nanoTime() - lastProgress > TIME_BETWEEN_REPORTS.toNanos()) {
      lastProgress = System.nanoTime();
      status.destinations().stream()
          .filter(destination -> destination.backlog().waiting() > 0)
          .forEach(destination -> terminal.report(events + " events read; " + destination));
    }
  }

  void summary(TrackerStatus status) {
    if (events == 0) {
      throw new InputException("there are no events in it");
    }
    List<String> parts = new ArrayList<>();
    totals.forEach((what, count) -> parts.add(count + " " + what));
    String delivered =
        status.counts().stream()
            .filter(count -> count.kind() == Kind.DELIVERED)
            .map(
                count ->
                    "; "
                        + count.value()
                        + (dryRun ? " would go to " : " delivered to ")
                        + count.destination())
            .sorted()
            .collect(Collectors.joining());
    terminal.report(String.join(", ", parts) + delivered);
  }

  private void count(String what) {
    totals.merge(what, 1L, Long::sum);
    if (++events % EVENTS_BETWEEN_REPORTS == 0) {
      lastProgress = System.nanoTime();
      terminal.report(events + " events read");
    }
  }

  private void problem(String message) {
    problems = true;
    terminal.report(message);
  }

  private static String why(DestinationStatus destination) {
    return destination.problem() == null ? "" : " (" + destination.problem() + ")";
  }

  /** Words the lines as {@code lines 1-3, 7}. */
  private static String lines(List<Found> events) {
    long[] numbers = events.stream().mapToLong(Found::line).distinct().sorted().toArray();
    List<String> runs = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= numbers.length; i++) {
      if (i == numbers.length || numbers[i] != numbers[i - 1] + 1) {
        runs.add(numbers[start] + (i - start > 1 ? "-" + numbers[i - 1] : ""));
        start = i;
      }
    }
    return (numbers.length == 1 ? "line " : "lines ") + String.join(", ", runs);
  }
}
