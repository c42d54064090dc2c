package dev.colophon.delivery;

import dev.colophon.internal.Names;
import java.util.List;

/** Tells that an event is stored, or why it is not. Immutable. Its texts are safe to log. */
public final class Receipt {
  /** What became of the event. More may be added. */
  public enum Status {
    /** It is in the outbox, for at least one destination. */
    STORED,
    /** An event with the same name and id was accepted before. */
    DUPLICATE,
    /** It is rightly for no destination, as when consent is denied. */
    SKIPPED,
    /** No destination takes it as it is, so trying again is of no use. */
    REFUSED,
    /** It could not be stored just now. It is safe to try again. */
    UNAVAILABLE;

    /** Returns the name as JSON spells it, such as {@code stored}. */
    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  private final Status status;
  private final List<String> problems;
  private final List<String> notes;

  Receipt(Status status, List<String> problems, List<String> notes) {
    this.status = status;
    this.problems = List.copyOf(problems);
    this.notes = List.copyOf(notes);
  }

  static Receipt unavailable(String why) {
    return new Receipt(Status.UNAVAILABLE, List.of(why), List.of());
  }

  /** Returns what became of the event. */
  public Status status() {
    return status;
  }

  /** Tells whether the outbox has taken the event, now or before. */
  public boolean isAccepted() {
    return status == Status.STORED || status == Status.DUPLICATE;
  }

  /**
   * Returns what went wrong, such as {@code meta: a purchase needs a value and a currency}. An
   * event that one destination refuses is still stored for the others.
   */
  public List<String> problems() {
    return problems;
  }

  /** Returns what was skipped and why, what was cut, and which of Meta's match keys are lacking. */
  public List<String> notes() {
    return notes;
  }

  @Override
  public String toString() {
    List<String> why = problems.isEmpty() ? notes : problems;
    return why.isEmpty() ? status.toString() : status + " (" + String.join("; ", why) + ")";
  }
}
