package dev.colophon.faults;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * What became of the events of one run. Each counts once for GA4, and once for Meta.
 *
 * @param doubled those of the delivered that the vendor got more than once
 * @param parked those that are parked, of which the vendor may have got some
 * @param lost those that were accepted, and are neither delivered nor parked
 */
record Tally(long accepted, long refused, long delivered, long doubled, long parked, long lost) {
  static Tally of(
      List<String> accepted, long refused, Map<String, Integer> counted, Set<String> parked) {
    List<String> others = accepted.stream().filter(each -> !parked.contains(each)).toList();
    long delivered = others.stream().filter(counted::containsKey).count();
    return new Tally(
        accepted.size(),
        refused,
        delivered,
        others.stream().filter(each -> counted.getOrDefault(each, 0) > 1).count(),
        accepted.size() - others.size(),
        others.size() - delivered);
  }

  String cells() {
    return String.format(
        Locale.ROOT,
        "%,d | %,d | %,d | %,d | %,d | %,d",
        accepted,
        refused,
        delivered,
        doubled,
        parked,
        lost);
  }
}
