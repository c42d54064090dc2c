package dev.colophon.webhook;

import dev.colophon.InputException;
import dev.colophon.content.Content;

/**
 * Verifies and reads the webhook calls of one CMS. Immutable and thread-safe.
 *
 * <p>Each adapter offers one, as in {@code Contentful.webhook(secret)}.
 */
public interface Webhook {
  /** Returns the name of the CMS, as in {@link Content#source()}. */
  String source();

  /**
   * Verifies a call, and only then reads it.
   *
   * @throws VerificationException if the call does not prove that it knows a secret, or is too old
   * @throws InputException if the body is not what this CMS sends
   */
  WebhookPayload read(WebhookRequest request);

  /**
   * Returns a copy of the request that is signed as the CMS would sign it now, with the first
   * secret. For tests and demos.
   *
   * @throws IllegalStateException if it has only a public key
   * @throws UnsupportedOperationException if the adapter has no signer; all of ours have one
   */
  default WebhookRequest sign(WebhookRequest request) {
    throw new UnsupportedOperationException(source() + " has no signer");
  }
}
