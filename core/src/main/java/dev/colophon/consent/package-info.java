/** What a visitor allowed, and what applies until they say. */
@NullMarked
package dev.colophon.consent;

import org.jspecify.annotations.NullMarked;
