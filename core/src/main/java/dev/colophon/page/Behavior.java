package dev.colophon.page;

import dev.colophon.internal.Names;

/**
 * Something that the browser runtime can watch. A site's script holds only those that it turns on.
 * More may be added.
 */
public enum Behavior {
  /** Marked blocks, images and other elements that are seen. */
  BLOCKS,
  /** Clicks on marked elements, and marked forms that are sent. */
  CLICKS,
  /** Clicks on links to files. */
  DOWNLOADS,
  /** Forms that are sent. */
  FORMS,
  /** The start, quarters and end of {@code video} elements. */
  VIDEO,
  /** Scroll marks, visible time, and the content's age. */
  ENGAGEMENT,
  /** One page view for each navigation with no page load, and no event twice on Back or reload. */
  NAVIGATION,
  /** Uncaught errors and rejections. */
  ERRORS,
  /** Load and paint times, and the site's own marks and measures. */
  TIMING,
  /** Core Web Vitals, through the {@code web-vitals} library that the site supplies. */
  VITALS,
  /** Calls of Universal Analytics' {@code ga()}, translated to GA4's events. */
  GA,
  /**
   * All of {@code colophon.track}, {@code setContent} and {@code consent}, for the site's own
   * scripts.
   */
  API;

  /** Returns the name as the settings spell it, such as {@code blocks}. */
  @Override
  public String toString() {
    return Names.of(this);
  }
}
