/** Connects Sanity. Start at {@link dev.colophon.sanity.Sanity}. */
@NullMarked
package dev.colophon.sanity;

import org.jspecify.annotations.NullMarked;
