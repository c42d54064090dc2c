package dev.colophon.delivery.outbox;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The right to send from an SQLite file, which one outbox has at a time. It is a lock of the
 * operating system, so a killed process gives it up at once, and no lease has to run out.
 */
final class SenderLock {
  // Closing any channel to a file drops all of the process's locks on it, so a JVM opens only one.
  private static final Set<Path> OPEN_IN_THIS_JVM = ConcurrentHashMap.newKeySet();

  private final Path file;
  private @Nullable FileChannel held;

  SenderLock(String databaseFile) {
    file = Path.of(databaseFile + "-sender");
  }

  /** Tells whether this outbox has the right, and takes it if it is free. */
  synchronized boolean acquire() {
    if (held == null && OPEN_IN_THIS_JVM.add(file)) {
      boolean locked = false;
      try {
        held = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        locked = held.tryLock() != null;
      } catch (IOException e) {
        throw new OutboxException("the outbox could not lock " + file, e);
      } finally {
        if (!locked) {
          closeChannel();
        }
      }
    }
    return held != null;
  }

  synchronized void release() {
    if (held != null) {
      closeChannel();
    }
  }

  private void closeChannel() {
    try {
      if (held != null) {
        held.close();
      }
    } catch (IOException e) {
      throw new OutboxException("the outbox could not unlock " + file, e);
    } finally {
      held = null;
      OPEN_IN_THIS_JVM.remove(file);
    }
  }
}
