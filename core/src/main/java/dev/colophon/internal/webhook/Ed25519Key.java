package dev.colophon.internal.webhook;

import dev.colophon.internal.Checks;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.spec.X509EncodedKeySpec;
import java.util.HexFormat;

/** A sender's public key. */
final class Ed25519Key {
  private static final String ALGORITHM = "Ed25519";
  private static final int LENGTH = 32;

  /** What X.509 puts before the key's own bytes; the JDK takes no key without it. */
  private static final byte[] HEADER = HexFormat.of().parseHex("302a300506032b6570032100");

  private final PublicKey key;

  Ed25519Key(byte[] raw) {
    Checks.require(
        raw.length == LENGTH, "the webhook's public key is not 32 bytes in Base64 after its whpk_");
    byte[] encoded = ByteBuffer.allocate(HEADER.length + LENGTH).put(HEADER).put(raw).array();
    try {
      key = KeyFactory.getInstance(ALGORITHM).generatePublic(new X509EncodedKeySpec(encoded));
      // Only this finds bytes that are no point of the curve.
      Signature.getInstance(ALGORITHM).initVerify(key);
    } catch (GeneralSecurityException e) {
      throw new IllegalArgumentException("the webhook's public key is no Ed25519 key", e);
    }
  }

  boolean verifies(byte[] signature, byte[] prefix, byte[] body) {
    try {
      Signature verifier = Signature.getInstance(ALGORITHM);
      verifier.initVerify(key);
      verifier.update(prefix);
      verifier.update(body);
      return verifier.verify(signature);
    } catch (SignatureException malformed) {
      return false;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("the key was checked when it was made", e);
    }
  }
}
