package dev.colophon.internal;

import java.io.IOException;

/** A reply passed its limit, as it would if it were asked for again. */
public final class ReplyTooLargeException extends IOException {
  private static final long serialVersionUID = 1L;

  public ReplyTooLargeException(long limit) {
    super("the reply is larger than " + LimitedInput.describe(limit));
  }
}
