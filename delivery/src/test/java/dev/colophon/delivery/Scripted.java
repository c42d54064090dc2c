package dev.colophon.delivery;

import dev.colophon.consent.Consent;
import dev.colophon.delivery.destination.Destination;
import dev.colophon.delivery.destination.Outcome;
import dev.colophon.delivery.destination.Prepared;
import dev.colophon.event.Event;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A destination of the kind that a user writes. Its payload is the event's id. */
class Scripted implements Destination {
  interface Script {
    Outcome answer(List<String> ids) throws InterruptedException;
  }

  final List<List<String>> attempts = new CopyOnWriteArrayList<>();
  final List<String> delivered = new CopyOnWriteArrayList<>();
  volatile Script script = ids -> Outcome.delivered();

  private final String name;

  Scripted(String name) {
    this.name = name;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Prepared prepare(Event event, Consent consent) {
    return Prepared.of(event.id());
  }

  @Override
  public Outcome send(List<String> ids) throws InterruptedException {
    attempts.add(ids);
    Outcome outcome = script.answer(ids);
    if (outcome.kind() == Outcome.Kind.DELIVERED) {
      delivered.addAll(ids);
    }
    return outcome;
  }

  @Override
  public int maxBatchSize() {
    return 8;
  }

  @Override
  public int maxBatchBytes() {
    return 100;
  }
}
