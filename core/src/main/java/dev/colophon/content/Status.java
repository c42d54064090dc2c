package dev.colophon.content;

import dev.colophon.internal.Names;

/** Where an entry stands in its CMS. More may be added. */
public enum Status {
  /** Live, with no newer edits. */
  PUBLISHED,
  /** Not live. */
  DRAFT,
  /** Live, but this copy holds newer edits. */
  CHANGED,
  /** Taken out of use. */
  ARCHIVED;

  private final String key = Names.of(this);

  /** Returns the name as JSON spells it, such as {@code published}. */
  @Override
  public String toString() {
    return key;
  }
}
