package dev.colophon.delivery.destination;

import dev.colophon.internal.Ga4Rules;
import org.jspecify.annotations.Nullable;

/** Refuses the names that GA4 would answer 2xx to, and not record. */
final class Ga4Names {
  private Ga4Names() {}

  static void checkEvent(String name) {
    refuse(Ga4Rules.eventFault(name));
  }

  static void checkParam(String name) {
    refuse(Ga4Rules.paramFault(name));
  }

  static void checkUserProperty(String name) {
    refuse(Ga4Rules.userPropertyFault(name));
  }

  private static void refuse(@Nullable String fault) {
    if (fault != null) {
      throw new Refusal(fault);
    }
  }
}
