package dev.colophon.kafka;

import dev.colophon.delivery.outbox.OutboxException;
import dev.colophon.internal.Text;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;

/** Waits for Kafka's answers, and words its faults. */
final class Calls {
  private Calls() {}

  /** Every client has a time-out of its own. */
  static <T> T await(Future<T> answer) {
    try {
      return answer.get();
    } catch (InterruptedException e) {
      throw new InterruptException(e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof KafkaException known ? known : new KafkaException(e.getCause());
    }
  }

  /** {@code doing} completes "the outbox could not ...". */
  static <T> T attempt(String doing, Supplier<T> work) {
    try {
      return work.get();
    } catch (KafkaException fault) {
      throw new OutboxException(
          "the outbox could not " + doing + ": Kafka says " + describe(fault));
    }
  }

  /** Other faults are only named, as those about a JAAS line quote a part of it. */
  private static String describe(Throwable fault) {
    Throwable cause = fault.getCause();
    if (cause != null) {
      return describe(cause);
    }
    return fault instanceof KafkaException
        ? Text.oneLine(String.valueOf(fault.getMessage()))
        : fault.getClass().getName();
  }
}
