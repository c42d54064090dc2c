package dev.colophon.testkit;

import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Starts each test afresh, and closes after the last test that can see the extension: the class's
 * last if it is in a static field, and else its one test.
 */
abstract class Lifecycle
    implements BeforeAllCallback, BeforeEachCallback, AfterEachCallback, AfterAllCallback {
  /** How many classes are running with it: a nested class is one more. */
  private int classes;

  /** Forgets what was recorded. */
  public abstract void clear();

  /** Releases what it holds. JUnit calls this. */
  public abstract void close();

  /** Fails the test that has just run, if it broke a rule. */
  void verify() {}

  @Override
  public final void beforeAll(ExtensionContext context) {
    classes++;
  }

  @Override
  public final void beforeEach(ExtensionContext context) {
    clear();
  }

  @Override
  public final void afterEach(ExtensionContext context) {
    try {
      verify();
    } finally {
      closeIfDone();
    }
  }

  @Override
  public final void afterAll(ExtensionContext context) {
    classes--;
    closeIfDone();
  }

  private void closeIfDone() {
    if (classes == 0) {
      close();
    }
  }
}
