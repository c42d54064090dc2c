package dev.colophon.delivery;

import static java.util.Objects.requireNonNull;

import dev.colophon.consent.Consent;
import dev.colophon.consent.ConsentDefaults;
import dev.colophon.delivery.Count.Kind;
import dev.colophon.delivery.destination.Destination;
import dev.colophon.delivery.destination.Prepared;
import dev.colophon.delivery.outbox.Message;
import dev.colophon.event.Event;
import dev.colophon.event.TrackingPlan;
import dev.colophon.event.Visitor;
import dev.colophon.internal.Names;
import dev.colophon.internal.Text;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes an event through the interceptor, its routing and consent, and each destination. */
final class Preparer {
  private static final Duration CLOCK_SKEW = Duration.ofMinutes(5);

  /** An event's messages, and what there is to say about it. */
  record Result(List<Message> messages, List<String> problems, List<String> notes) {
    Receipt receipt(Receipt.Status status) {
      return new Receipt(status, problems, notes);
    }

    Receipt receiptForNoMessage() {
      return receipt(problems.isEmpty() ? Receipt.Status.SKIPPED : Receipt.Status.REFUSED);
    }
  }

  private final Map<String, Destination> destinations;
  private final Interceptor interceptor;
  private final TrackingPlan plan;
  private final ConsentDefaults consentDefaults;
  private final Ledger ledger;

  Preparer(
      Map<String, Destination> destinations,
      Interceptor interceptor,
      TrackingPlan plan,
      ConsentDefaults consentDefaults,
      Ledger ledger) {
    this.destinations = destinations;
    this.interceptor = interceptor;
    this.plan = plan;
    this.consentDefaults = consentDefaults;
    this.ledger = ledger;
  }

  /** Never throws. An editor's change has no visitor, so the consent defaults are not for it. */
  Result prepare(Event given, boolean isChange, Instant now) {
    Result result = new Result(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Event event;
    try {
      event = interceptor.intercept(given);
    } catch (Throwable fault) {
      refuse(given, null, "error", "the interceptor threw " + Ledger.describe(fault), result);
      return result;
    }
    if (event == null) {
      skip(null, "interceptor", result);
    } else if (event.time().isAfter(now.plus(CLOCK_SKEW)) || event.time().isBefore(Instant.EPOCH)) {
      refuse(event, null, "invalid", "the event's time is in the future, or before 1970", result);
    } else {
      checkPlan(event, result);
      // The vendors take no future time, so a clock that is a little ahead is set right.
      Event past = event.time().isAfter(now) ? event.at(now) : event;
      Consent consent = isChange ? event.consent() : consent(event);
      route(event, result).forEach(destination -> prepare(past, consent, destination, result));
    }
    return result;
  }

  private void checkPlan(Event event, Result result) {
    List<String> faults = plan.check(event);
    if (!faults.isEmpty()) {
      ledger.count(Kind.OFF_PLAN, null, null, 1);
      ledger.warn("plan", "An event breaks the tracking plan: " + String.join("; ", faults));
      faults.forEach(fault -> result.notes().add("plan: " + fault));
    }
  }

  private Consent consent(Event event) {
    Visitor visitor = event.visitor();
    return consentDefaults.decide(
        event.consent(),
        visitor == null ? null : visitor.region(),
        visitor != null && visitor.gpc());
  }

  /** An event may name a destination that this tracker lacks, as long as it has another. */
  private Collection<Destination> route(Event event, Result result) {
    if (event.destinations().isEmpty()) {
      return destinations.values();
    }
    List<Destination> known =
        destinations.values().stream()
            .filter(each -> event.destinations().contains(each.name()))
            .toList();
    for (String name : event.destinations()) {
      if (!destinations.containsKey(name)) {
        String unknown = Names.unknown("destination", name, destinations.keySet());
        ledger.count(Kind.DROPPED, null, "unknown_destination", 1);
        ledger.warn(
            "unknown_destination", "An event " + Text.quote(event.name()) + " names an " + unknown);
        (known.isEmpty() ? result.problems() : result.notes()).add(unknown);
      }
    }
    return known;
  }

  private void prepare(Event event, Consent consent, Destination destination, Result result) {
    String name = destination.name();
    try {
      Prepared prepared = destination.prepare(event, consent);
      switch (prepared.kind()) {
        case SKIPPED -> skip(name, requireNonNull(prepared.reason()), result);
        case REFUSED -> refuse(event, name, "invalid", requireNonNull(prepared.reason()), result);
        case READY ->
            result
                .messages()
                .add(
                    Message.builder(
                            name, event.name(), event.id(), requireNonNull(prepared.payload()))
                        .version(destination.payloadVersion())
                        .group(prepared.group())
                        .expiresAt(storable(prepared.expiresAt()))
                        .repeatable(prepared.isRepeatable())
                        .build());
      }
      prepared.notes().stream().distinct().forEach(note -> result.notes().add(name + ": " + note));
    } catch (Throwable fault) {
      refuse(event, name, "error", "prepare threw " + Ledger.describe(fault), result);
    }
  }

  /** An outbox keeps milliseconds in a long, which {@link Instant#MAX} does not fit. */
  private static @Nullable Instant storable(@Nullable Instant expiry) {
    return expiry == null || expiry.isAfter(Instant.ofEpochMilli(Long.MAX_VALUE))
        ? null
        : Instant.ofEpochMilli(expiry.toEpochMilli());
  }

  private void skip(@Nullable String destination, String reason, Result result) {
    ledger.count(Kind.SKIPPED, destination, reason, 1);
    result.notes().add(prefix(destination) + "skipped (" + reason + ")");
  }

  private void refuse(
      Event event, @Nullable String destination, String reason, String why, Result result) {
    String problem = prefix(destination) + why;
    ledger.count(Kind.DROPPED, destination, reason, 1);
    ledger.warn(
        prefix(destination) + reason,
        "Refused an event " + Text.quote(event.name()) + ": " + problem);
    result.problems().add(problem);
  }

  private static String prefix(@Nullable String destination) {
    return destination == null ? "" : destination + ": ";
  }
}
