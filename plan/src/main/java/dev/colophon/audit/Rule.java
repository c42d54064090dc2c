package dev.colophon.audit;

import dev.colophon.audit.Finding.Severity;

/** What an audit looks for, why it matters, and how to mend it. */
enum Rule {
  QUEUE_REPLACED(
      Severity.ERROR,
      "The loader listens to the old array, so what was pushed is lost and later pushes may reach no tag.",
      "Write window.dataLayer = window.dataLayer || [], and then push."),
  CONTAINER_TWICE(
      Severity.ERROR,
      "Its tags can fire twice, which doubles page views and conversions.",
      "Keep one of the two. A theme and a plugin often each add one."),
  CONSENT_LATE(
      Severity.ERROR,
      "Tags have started by then with everything granted, and a late default does nothing.",
      "Move the default above the loader."),
  PERSONAL_DATA(
      Severity.ERROR,
      "Every script of the page can read it, and GA4 forbids personal data.",
      "Leave it out, or use an id that means nothing outside your site."),
  UNIVERSAL_ANALYTICS(
      Severity.ERROR,
      "Universal Analytics has collected nothing since July 2024.",
      "Use a GA4 id (G-...). Colophon's behaviour ga translates the old calls."),
  BREAKS_OUT(
      Severity.ERROR,
      "The script fails, and whoever writes that value can add code to the page.",
      "Write values with a JSON encoder, and every < as \\u003c."),
  BLOCKED_BY_POLICY(
      Severity.ERROR,
      "The browser will not run it.",
      "Give it the response's nonce, or allow its hash or host in the Content-Security-Policy."),
  OFF_PLAN(
      Severity.ERROR,
      "The container and the reports are built from the plan, so they will miss it.",
      "Mend the push, or change the plan and export it again."),
  GA4_LIMIT(
      Severity.ERROR,
      "GA4 drops or cuts it, and says nothing.",
      "Rename it, shorten it or send less."),
  DATA_LATE(
      Severity.ADVICE,
      "Tags on All Pages have fired by then, and do not see it.",
      "Push the page's data above the loader."),
  ECOMMERCE_RESET(
      Severity.ADVICE,
      "GTM merges lists by index, so items of an earlier push stay in this one.",
      "Push {ecommerce: null} first."),
  LARGE_PUSH(
      Severity.ADVICE,
      "Every visitor downloads it, and GTM copies it into its model.",
      "Push only what a tag reads."),
  NO_NOSCRIPT(
      Severity.ADVICE,
      "Visitors without JavaScript are not counted.",
      "Put GTM's noscript frame first in the body, unless visitors must consent first."),
  ADDRESS_IN_TEXT(
      Severity.ADVICE,
      "GA4 forbids personal data, and an editor's text reaches it as it is.",
      "If the address is a person's, take it out of the entry."),
  UNREAD(
      Severity.UNREAD,
      "The audit runs no script, so it has not checked this.",
      "Check it in a browser, as with GTM's preview.");

  final Severity severity;
  final String why;
  final String mend;

  Rule(Severity severity, String why, String mend) {
    this.severity = severity;
    this.why = why;
    this.mend = mend;
  }
}
