package dev.colophon.event;

import dev.colophon.internal.Names;

/** Where a conversion happened, in Meta's terms. More may be added. */
public enum ActionSource {
  /** On a website. */
  WEBSITE,
  /** In an app. */
  APP,
  /** By e-mail. */
  EMAIL,
  /** On the phone. */
  PHONE_CALL,
  /** In a chat. */
  CHAT,
  /** In a shop. */
  PHYSICAL_STORE,
  /** With no one's action, such as a renewal. */
  SYSTEM_GENERATED,
  /** In an ad that opens a message thread. */
  BUSINESS_MESSAGING,
  /** Anywhere else. */
  OTHER;

  /** Returns the name as JSON spells it, such as {@code physical_store}. */
  @Override
  public String toString() {
    return Names.of(this);
  }
}
