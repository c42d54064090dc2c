package dev.colophon.benchmarks;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/**
 * What one operation of a benchmark costs.
 *
 * @param micros the median of the measurements, which one disturbed measurement cannot move
 * @param deviation their standard deviation, as a share of the median
 * @param bytes what it allocates
 */
record Timing(double micros, double deviation, double bytes) {
  static final int FORKS = Integer.getInteger("forks", 2);

  /** Runs a benchmark. Its class may bring a {@link Warmup} or {@link Measurement} of its own. */
  static Timing of(String benchmark) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include("\\." + Pattern.quote(benchmark) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MICROSECONDS)
            .forks(FORKS)
            // A heap that still grows would charge a benchmark for the first touch of each page.
            .jvmArgsPrepend("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch")
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    try {
      Class<?> type =
          Class.forName(
              Timing.class.getPackageName() + "." + benchmark.substring(0, benchmark.indexOf('.')));
      if (!type.isAnnotationPresent(Warmup.class)) {
        options.warmupIterations(4).warmupTime(TimeValue.seconds(1));
      }
      if (!type.isAnnotationPresent(Measurement.class)) {
        options.measurementIterations(5).measurementTime(TimeValue.milliseconds(400));
      }
      return of(new Runner(options.build()).runSingle());
    } catch (ClassNotFoundException | RunnerException e) {
      throw new IllegalStateException(benchmark + " could not be run", e);
    }
  }

  private static Timing of(RunResult result) {
    Statistics times = result.getPrimaryResult().getStatistics();
    double median = times.getPercentile(50);
    Result<?> allocated = result.getSecondaryResults().get("gc.alloc.rate.norm");
    return new Timing(
        median,
        times.getStandardDeviation() / median,
        allocated == null ? Double.NaN : allocated.getStatistics().getPercentile(50));
  }

  String time() {
    return scaled(micros, "µs", "ms", "s")
        + String.format(Locale.ROOT, " ±%.0f%%", 100 * deviation);
  }

  String memory() {
    return Double.isNaN(bytes) ? "unknown" : scaled(bytes, "B", "KB", "MB");
  }

  /** Writes three digits, in units that are a thousand apart. */
  private static String scaled(double amount, String... units) {
    int unit = 0;
    double scaled = amount;
    for (; scaled >= 1000 && unit < units.length - 1; unit++) {
      scaled /= 1000;
    }
    return String.format(
        Locale.ROOT,
        scaled < 10 ? "%.2f %s" : scaled < 100 ? "%.1f %s" : "%.0f %s",
        scaled,
        units[unit]);
  }
}
