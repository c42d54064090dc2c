package dev.colophon.audit;

import dev.colophon.internal.Names;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One thing that an audit found. Immutable. It quotes no personal data, so it is safe to log. */
public final class Finding {
  /** How much a finding matters. More may be added. */
  public enum Severity {
    /** Data is lost, doubled or unsafe. */
    ERROR,
    /** It works, and could be better. */
    ADVICE,
    /** It could not be checked without running the page. */
    UNREAD;

    /** Returns the name in lower case. */
    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  private final Rule rule;
  private final int line;
  private final String message;

  Finding(Rule rule, int line, String message) {
    this.rule = rule;
    this.line = line;
    this.message = message;
  }

  /** Returns how much it matters. */
  public Severity severity() {
    return rule.severity;
  }

  /** Returns the name of the rule, such as {@code queue-replaced}. */
  public String rule() {
    return Names.of(rule).replace('_', '-');
  }

  /** Returns its line in the page, from 1. */
  public int line() {
    return line;
  }

  /** Returns what was found. */
  public String message() {
    return message;
  }

  /** Returns why it matters. */
  public String why() {
    return rule.why;
  }

  /** Returns what to do about it. */
  public String mend() {
    return rule.mend;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Finding that
        && rule == that.rule
        && line == that.line
        && message.equals(that.message);
  }

  @Override
  public int hashCode() {
    return Objects.hash(rule, line, message);
  }

  /** Returns the line, the severity, the message and the rule, as a compiler would. */
  @Override
  public String toString() {
    return line + ": " + severity() + ": " + message + " [" + rule() + "]";
  }
}
