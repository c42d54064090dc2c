package dev.colophon.delivery.outbox;

import java.util.List;

/** One event on its way into an outbox: its key against duplicates, and its messages. Immutable. */
public final class Submission {
  private final String key;
  private final List<Message> messages;

  private Submission(String key, List<Message> messages) {
    this.key = key;
    this.messages = List.copyOf(messages);
  }

  /** Returns a submission. With no messages, only the key is stored. */
  public static Submission of(String key, List<Message> messages) {
    return new Submission(key, messages);
  }

  /** Returns the key. */
  public String key() {
    return key;
  }

  /** Returns the messages, whose ids are not yet set. */
  public List<Message> messages() {
    return messages;
  }
}
