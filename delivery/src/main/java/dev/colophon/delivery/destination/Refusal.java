package dev.colophon.delivery.destination;

import java.util.function.Supplier;

/** An event breaks a vendor's rule. It leaves {@code prepare} as {@link Prepared#refused}. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Refusal(String rule) {
    super(rule, null, false, false);
  }

  static void unless(boolean condition, String rule) {
    if (!condition) {
      throw new Refusal(rule);
    }
  }

  /** Runs a mapping that may refuse. */
  static Prepared orElse(Supplier<Prepared> mapping) {
    try {
      return mapping.get();
    } catch (Refusal refusal) {
      return Prepared.refused(String.valueOf(refusal.getMessage()));
    }
  }
}
