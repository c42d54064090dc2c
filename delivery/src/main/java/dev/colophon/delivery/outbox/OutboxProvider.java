package dev.colophon.delivery.outbox;

import java.util.ServiceLoader;

/** Opens the outboxes of one kind of URL. {@link Outbox#open} finds it by {@link ServiceLoader}. */
public interface OutboxProvider {
  /** Returns what its URLs start with, without the colon, such as {@code kafka}. */
  String scheme();

  /**
   * Opens an outbox.
   *
   * @throws OutboxException if it cannot. The message must not quote the URL, which can hold a
   *     password
   */
  Outbox open(String url);
}
