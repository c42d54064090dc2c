package dev.colophon.delivery;

/** The tracker's threads, none of which keeps the JVM alive. */
final class Threads {
  private Threads() {}

  static Thread daemon(String job, Runnable work) {
    Thread thread = new Thread(work, "colophon-" + job);
    thread.setDaemon(true);
    return thread;
  }
}
