package dev.colophon.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What has been learnt of one page: its steps in order, and the findings so far. */
final class Scan {
  private final List<Step> steps = new ArrayList<>();
  private final Set<Finding> findings = new LinkedHashSet<>();

  void add(Step step) {
    steps.add(step);
  }

  List<Step> steps() {
    return steps;
  }

  void report(Rule rule, int line, String message) {
    findings.add(new Finding(rule, line, message));
  }

  List<Finding> findings() {
    return findings.stream().sorted(Comparator.comparingInt(Finding::line)).toList();
  }
}
