package dev.colophon.plan;

import dev.colophon.internal.plan.Outline.Field;
import java.util.List;

/**
 * One GA4 event tag of the container.
 *
 * @param triggers the pushed events that fire it; {@link #ALL_PAGES} is GTM's start message
 * @param params what it sends, with the most telling first
 */
record Ga4Tag(
    String name,
    List<String> triggers,
    List<Field> params,
    List<Field> userProperties,
    boolean ecommerce) {
  static final String ALL_PAGES = "gtm.js";
}
