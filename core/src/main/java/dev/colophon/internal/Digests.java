package dev.colophon.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** SHA-256, and what is built on it. */
public final class Digests {
  private static final String HMAC = "HmacSHA256";
  private static final int KEY_BYTES = 16;

  private Digests() {}

  public static byte[] sha256(byte[] bytes) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(bytes);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** Returns the hash of the text's UTF-8 bytes, in lower-case hex. */
  public static String sha256Hex(String text) {
    return HexFormat.of().formatHex(sha256(text.getBytes(UTF_8)));
  }

  /** Returns 32 hex digits that stand for these parts, in this order. */
  public static String key(@Nullable Object... parts) {
    byte[] hash = sha256(JsonOutput.PLAIN.write(parts).getBytes(UTF_8));
    return HexFormat.of().formatHex(hash, 0, KEY_BYTES);
  }

  /** Returns the HMAC-SHA256 of the parts, one after the other. */
  public static byte[] hmac(byte[] key, byte[]... parts) {
    try {
      Mac mac = Mac.getInstance(HMAC);
      mac.init(new SecretKeySpec(key, HMAC));
      for (byte[] part : parts) {
        mac.update(part);
      }
      return mac.doFinal();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JDK has " + HMAC, e);
    }
  }

  /**
   * Compares secrets in a time that tells neither where they differ nor whether their lengths do.
   */
  public static boolean sameSecret(String a, String b) {
    return MessageDigest.isEqual(sha256(a.getBytes(UTF_8)), sha256(b.getBytes(UTF_8)));
  }
}
