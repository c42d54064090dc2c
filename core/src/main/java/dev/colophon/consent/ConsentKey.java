package dev.colophon.consent;

import dev.colophon.internal.Names;

/**
 * The purposes of Google's Consent Mode v2. Meta's tags follow the two about ads. More may be
 * added.
 */
public enum ConsentKey {
  /** Storage for analytics. GA4 needs it. */
  ANALYTICS_STORAGE,
  /** Storage for advertising. Meta needs it. */
  AD_STORAGE,
  /** Sending data about the user for advertising. Meta needs it. */
  AD_USER_DATA,
  /** Personalised advertising. */
  AD_PERSONALIZATION,
  /** Storage that the site's features use. */
  FUNCTIONALITY_STORAGE,
  /** Storage for personalisation, such as recommendations. */
  PERSONALIZATION_STORAGE,
  /** Storage for security, such as fraud prevention. */
  SECURITY_STORAGE;

  /** Returns the name as Google spells it, such as {@code ad_storage}. */
  @Override
  public String toString() {
    return Names.of(this);
  }
}
