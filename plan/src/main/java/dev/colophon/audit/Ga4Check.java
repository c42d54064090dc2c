package dev.colophon.audit;

import dev.colophon.audit.Step.Kind;
import dev.colophon.event.EventType;
import dev.colophon.internal.Ga4Rules;
import dev.colophon.internal.Text;
import dev.colophon.internal.event.FlatParams;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Checks events against GA4's limits. What GTM makes of a push is up to the container, so a push is
 * held to them only if it is one of GA4's own events, or its name is too long for any.
 */
final class Ga4Check {
  private static final int LONGEST_VALUE = 100;

  /** Orders to Google's scripts, which are not sent as parameters. */
  static final Set<String> CONTROLS =
      Set.of(
          "event",
          "event_id",
          "send_to",
          "event_callback",
          "event_timeout",
          "eventCallback",
          "eventTimeout",
          "_clear",
          "user_data",
          "user_properties",
          "transport_type",
          Code.MORE_KEYS);

  private static final Set<String> CATALOG =
      EventType.catalog().stream().map(EventType::name).collect(Collectors.toUnmodifiableSet());

  private final Scan scan;
  private final Step step;

  private Ga4Check(Scan scan, Step step) {
    this.scan = scan;
    this.step = step;
  }

  static void run(Scan scan) {
    scan.steps().forEach(step -> new Ga4Check(scan, step).check());
  }

  /** Tells whether a gtag event is for Google Ads or Floodlight, and so not for GA4. */
  static boolean isForAds(Step step) {
    return step.object(2).get("send_to") instanceof String target && !target.startsWith("G");
  }

  private void check() {
    if (step.isGtag("event") && !isForAds(step)) {
      checkEvent(step.text(1), step.object(2));
    } else if (step.kind() == Kind.TRACK) {
      checkEvent(step.text(0), step.object(1));
    } else if (step.event().length() > Ga4Rules.LONGEST_NAME) {
      report(Ga4Rules.eventFault(step.event()));
    } else if (CATALOG.contains(step.event())) {
      Map<?, ?> params =
          step.object(0).get(EventType.ECOMMERCE) instanceof Map<?, ?> group
              ? group
              : step.object(0);
      checkCount(step.event(), params);
      checkItems(step.event(), params);
    }
  }

  private void checkEvent(String name, Map<?, ?> params) {
    if (!name.isEmpty()) {
      report(Ga4Rules.eventFault(name));
    }
    checkCount(name, params);
    checkItems(name, params);
    params.forEach(
        (key, value) -> {
          if (!CONTROLS.contains(key.toString())) {
            report(Ga4Rules.paramFault(key.toString()));
            int longest = Ga4Rules.LONGER_VALUES.getOrDefault(key.toString(), LONGEST_VALUE);
            if (value instanceof String text && text.codePointCount(0, text.length()) > longest) {
              report(Text.quote(key.toString()) + " is longer than " + longest + " characters");
            }
          }
        });
  }

  private void checkCount(String name, Map<?, ?> params) {
    long count = params.keySet().stream().filter(key -> !CONTROLS.contains(key.toString())).count();
    if (count > FlatParams.GA4_LIMIT) {
      report(
          Text.quote(name)
              + " has "
              + count
              + " parameters, and GA4 takes "
              + FlatParams.GA4_LIMIT);
    }
  }

  private void checkItems(String name, Map<?, ?> params) {
    if (params.get("items") instanceof List<?> items && items.size() > Ga4Rules.MOST_ITEMS) {
      report(
          Text.quote(name)
              + " has "
              + items.size()
              + " items, and GA4 takes "
              + Ga4Rules.MOST_ITEMS);
    }
    if (name.equals("purchase") && "".equals(params.get("transaction_id"))) {
      report("a purchase has an empty transaction_id, so GA4 counts all such purchases as one");
    }
  }

  private void report(@Nullable String fault) {
    if (fault != null) {
      scan.report(Rule.GA4_LIMIT, step.line(), fault);
    }
  }
}
