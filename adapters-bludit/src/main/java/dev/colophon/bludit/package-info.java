/** Connects Bludit. Start at {@link dev.colophon.bludit.Bludit}. */
@NullMarked
package dev.colophon.bludit;

import org.jspecify.annotations.NullMarked;
