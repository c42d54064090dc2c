package dev.colophon.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs the comparisons whose names start with one of the arguments, or all. It prints their ratios
 * as a Markdown table, and draws them. With {@code --docs}, both also go into the manual.
 */
public final class Report {
  private static final String TO_DOCS = "--docs";
  private static final String START = "<!-- From here, bin/bench writes. -->\n";
  private static final String END = "<!-- To here. -->\n";
  private static final PrintStream OUT = new PrintStream(System.out, true, UTF_8);

  private final List<String> words;
  private final StringBuilder markdown = new StringBuilder();
  private final List<Outcome> outcomes = new ArrayList<>();

  private Report(List<String> words) {
    this.words = words;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Report report = new Report(Arrays.stream(args).filter(arg -> !arg.equals(TO_DOCS)).toList());
    if (!report.choosesAnything()) {
      System.err.println("No comparison's name starts with " + String.join(" or ", report.words));
      System.exit(2);
    }
    report.compare();
    report.save(List.of(args).contains(TO_DOCS));
    if (report.isChosen("size")) {
      RuntimeSizes.lines().forEach(OUT::println);
    }
    if (report.isChosen(Outage.NAME)) {
      Outage.runInSmallHeap();
    }
  }

  private boolean choosesAnything() {
    return isChosen("size")
        || isChosen(Outage.NAME)
        || Comparison.ALL.stream().map(Comparison::name).anyMatch(this::isChosen);
  }

  private boolean isChosen(String name) {
    return words.isEmpty() || words.stream().anyMatch(name::startsWith);
  }

  private void compare() throws IOException {
    print(machine() + "\n");
    Map<String, Timing> timings = new HashMap<>();
    for (Comparison comparison : Comparison.ALL) {
      if (isChosen(comparison.name())) {
        if (outcomes.isEmpty()) {
          print(Outcome.TABLE_HEAD);
        }
        Outcome outcome =
            new Outcome(
                comparison,
                timings.computeIfAbsent(comparison.subject(), Timing::of),
                timings.computeIfAbsent(comparison.baseline(), Timing::of));
        outcomes.add(outcome);
        print(outcome.tableRow());
      }
    }
    print("");
  }

  private void print(String line) {
    OUT.println(line);
    markdown.append(line).append('\n');
  }

  private void save(boolean toDocs) throws IOException {
    if (outcomes.isEmpty()) {
      return;
    }
    Path chart = Path.of(toDocs ? "docs" : "benchmarks/target", "performance.svg");
    Files.writeString(chart, Chart.of(outcomes));
    OUT.println("The chart is " + chart);
    if (toDocs) {
      Path page = Path.of("docs/performance.md");
      Files.writeString(page, withFigures(Files.readString(page), markdown.toString()));
    }
  }

  /** Returns a page with new figures between its two marks. */
  static String withFigures(String page, String figures) {
    int start = page.indexOf(START);
    int end = page.indexOf(END);
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("the page needs the lines\n" + START + END);
    }
    return page.substring(0, start) + START + "\n" + figures + page.substring(end);
  }

  private static String machine() throws IOException {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    return "Measured on %s with %d cores and %d GB, %s, %s %s, with %d %s a side."
        .formatted(
            processor(),
            system.getAvailableProcessors(),
            Math.round(system.getTotalMemorySize() / (double) (1 << 30)),
            system.getName(),
            System.getProperty("java.vm.name"),
            System.getProperty("java.version"),
            Timing.FORKS,
            Timing.FORKS == 1 ? "fork" : "forks");
  }

  private static String processor() throws IOException {
    Path description = Path.of("/proc/cpuinfo");
    List<String> lines =
        Files.isReadable(description) ? Files.readAllLines(description) : List.of();
    return lines.stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse(System.getProperty("os.arch"));
  }
}
