package dev.colophon.delivery;

import dev.colophon.delivery.outbox.Backlog;
import dev.colophon.internal.Names;
import org.jspecify.annotations.Nullable;

/** How one destination is doing. Immutable. */
public final class DestinationStatus {
  /** What the latest attempt showed. More may be added. */
  public enum State {
    /** It answered, or has not been tried yet. */
    UP,
    /** It failed, and is being tried again. */
    RETRYING,
    /** It takes nothing until someone acts, as with a bad token. It is tried now and then. */
    PAUSED;

    /** Returns the name as JSON spells it, such as {@code paused}. */
    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  private final String name;
  private final State state;
  private final @Nullable String problem;
  private final Backlog backlog;

  DestinationStatus(String name, State state, @Nullable String problem, Backlog backlog) {
    this.name = name;
    this.state = state;
    this.problem = problem;
    this.backlog = backlog;
  }

  /** Returns the destination's name. */
  public String name() {
    return name;
  }

  /** Returns what the latest attempt showed. */
  public State state() {
    return state;
  }

  /** Returns why it is not up. */
  public @Nullable String problem() {
    return problem;
  }

  /** Returns how many of its events wait, and how many are parked. */
  public Backlog backlog() {
    return backlog;
  }

  @Override
  public String toString() {
    return name + " is " + state + (problem == null ? "" : " (" + problem + ")") + ": " + backlog;
  }
}
