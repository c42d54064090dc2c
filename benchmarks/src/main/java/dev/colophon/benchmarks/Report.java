package dev.colophon.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs the comparisons whose names start with one of the arguments, or all, and prints their
 * ratios.
 */
public final class Report {
  private Report() {}

  public static void main(String[] args) throws RunnerException, IOException, InterruptedException {
    System.out.printf(
        "Java %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    if (isChosen("size", args)) {
      RuntimeSizes.lines().forEach(System.out::println);
    }
    for (Comparison comparison : Comparison.ALL) {
      if (isChosen(comparison.name(), args)) {
        Result<?> subject = run(comparison.subject());
        Result<?> baseline = run(comparison.baseline());
        System.out.printf(
            "%s%n  %s against %s: %s%n",
            comparison.name(),
            time(subject),
            time(baseline),
            comparison.verdict(subject.getScore(), baseline.getScore()));
      }
    }
    if (isChosen(Outage.NAME, args)) {
      Outage.runInSmallHeap();
    }
  }

  private static boolean isChosen(String name, String[] args) {
    return args.length == 0 || Arrays.stream(args).anyMatch(name::startsWith);
  }

  private static Result<?> run(String benchmark) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include("\\." + Pattern.quote(benchmark) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(Integer.getInteger("forks", 2))
                .warmupIterations(5)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult();
  }

  private static String time(Result<?> result) {
    return String.format(
        Locale.ROOT,
        "%,.2f us (+-%.0f%%)",
        result.getScore(),
        100 * result.getScoreError() / result.getScore());
  }
}
