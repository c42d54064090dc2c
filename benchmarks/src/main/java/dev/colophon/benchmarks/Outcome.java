package dev.colophon.benchmarks;

import java.math.BigDecimal;
import java.util.Locale;

/** A comparison, and what its two sides cost. */
record Outcome(Comparison comparison, Timing subject, Timing baseline) {
  static final String TABLE_HEAD =
      """
      | Work | Target | Measured | Time | Baseline's time | Allocates |
      | --- | --- | --- | --- | --- | --- |""";

  /** Returns the share of the time that the target allows which was used: above 1, it is missed. */
  double shareOfTarget() {
    return comparison.faster() ? comparison.target() / ratio() : ratio() / comparison.target();
  }

  boolean isMissed() {
    return comparison.hasTarget() && shareOfTarget() > 1;
  }

  String measured() {
    return String.format(
        Locale.ROOT,
        ratio() < 10 ? "%.2fx%s" : "%.1fx%s",
        ratio(),
        comparison.faster() ? " faster" : "");
  }

  String target() {
    String times =
        BigDecimal.valueOf(comparison.target()).stripTrailingZeros().toPlainString() + "x";
    return !comparison.hasTarget() ? "none" : (comparison.faster() ? "≥ " : "≤ ") + times;
  }

  String tableRow() {
    return "| %s | %s | %s | %s | %s | %s against %s |"
        .formatted(
            comparison.name(),
            target(),
            measured() + (isMissed() ? ", **missed**" : ""),
            subject.time(),
            baseline.time(),
            subject.memory(),
            baseline.memory());
  }

  private double ratio() {
    return comparison.faster()
        ? baseline.micros() / subject.micros()
        : subject.micros() / baseline.micros();
  }
}
