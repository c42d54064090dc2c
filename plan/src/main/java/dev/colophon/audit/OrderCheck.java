package dev.colophon.audit;

import dev.colophon.audit.Step.Kind;
import dev.colophon.event.EventType;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Checks the order of the steps that are sure to happen while the page loads. */
final class OrderCheck {
  private static final Pattern PAGE_DATA =
      Pattern.compile("(?i)page_?(load|data|meta).*|.*data_?ready|content_view");

  private final Scan scan;
  private final Map<String, Integer> containers = new LinkedHashMap<>();
  private int loaderLine;
  private int startLine;
  private int gtagLine;
  private boolean asksConsent;

  private OrderCheck(Scan scan) {
    this.scan = scan;
  }

  static void run(PageReader page) {
    OrderCheck check = new OrderCheck(page.scan());
    page.scan().steps().stream().filter(Step::sure).forEach(check::check);
    // Without JavaScript no consent command runs, so a site that asks does well to have no frame.
    if (!page.hasFrame() && !check.asksConsent) {
      check.containers.forEach(
          (id, line) -> page.scan().report(Rule.NO_NOSCRIPT, line, id + " has no noscript frame"));
    }
    checkResets(page.scan());
  }

  private void check(Step step) {
    if (step.kind() == Kind.REPLACE_QUEUE && loaderLine > 0) {
      scan.report(
          Rule.QUEUE_REPLACED,
          step.line(),
          "the queue is replaced after the loader on line " + loaderLine);
    } else if (step.kind() == Kind.LOAD_CONTAINER && !step.text(0).isEmpty()) {
      Integer first = containers.putIfAbsent(step.text(0), step.line());
      if (first != null) {
        scan.report(
            Rule.CONTAINER_TWICE,
            step.line(),
            step.text(0) + " is loaded again, after line " + first);
      }
    } else if (step.isGtag("consent") && step.text(1).equals("default")) {
      checkDefaults(step);
    } else if (step.kind() == Kind.PUSH && startLine > 0 && !step.own() && isPageData(step)) {
      scan.report(
          Rule.DATA_LATE,
          step.line(),
          "page data is pushed after the start message on line " + startLine);
    }
    if (loaderLine == 0
        && (step.isStart()
            || step.kind() == Kind.LOAD_CONTAINER
            || step.kind() == Kind.LOAD_GTAG)) {
      loaderLine = step.line();
    }
    if (startLine == 0 && step.isStart()) {
      startLine = step.line();
    }
    if (gtagLine == 0 && (step.isGtag("config") || step.isGtag("event"))) {
      gtagLine = step.line();
    }
  }

  private void checkDefaults(Step step) {
    asksConsent |= step.object(2).containsValue("denied");
    if (startLine > 0) {
      scan.report(
          Rule.CONSENT_LATE,
          step.line(),
          "consent defaults come after the start message on line " + startLine);
    } else if (gtagLine > 0) {
      scan.report(
          Rule.CONSENT_LATE,
          step.line(),
          "consent defaults come after the gtag command on line " + gtagLine);
    }
  }

  private static boolean isPageData(Step push) {
    Map<?, ?> message = push.object(0);
    return message.containsKey("event")
        ? message.size() > 1 && PAGE_DATA.matcher(push.event()).matches()
        : !message.containsKey(Code.MORE_KEYS)
            && message.values().stream().anyMatch(Objects::nonNull);
  }

  /** A reset stands beside its push, also in a function, so here every push counts. */
  private static void checkResets(Scan scan) {
    boolean isReset = false;
    for (Step step : scan.steps()) {
      Map<?, ?> message = step.object(0);
      if (step.kind() == Kind.PUSH && message.containsKey(EventType.ECOMMERCE)) {
        boolean resets = message.get(EventType.ECOMMERCE) == null;
        if (!resets && !isReset && !message.containsKey("_clear")) {
          scan.report(
              Rule.ECOMMERCE_RESET, step.line(), "ecommerce is pushed with no reset before it");
        }
        isReset = resets;
      }
    }
  }
}
