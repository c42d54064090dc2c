package dev.colophon.delivery.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colophon.internal.Digests;
import java.nio.ByteBuffer;

/** GA4 client ids for what has no browser. */
public final class ClientIds {
  private ClientIds() {}

  /** Returns an id of the form {@code digits.digits} that is always the same for the same seed. */
  public static String derive(String seed) {
    ByteBuffer hash = ByteBuffer.wrap(Digests.sha256(seed.getBytes(UTF_8)));
    return positive(hash.getInt()) + "." + positive(hash.getInt());
  }

  private static int positive(int bits) {
    return Math.max(1, bits & Integer.MAX_VALUE);
  }
}
