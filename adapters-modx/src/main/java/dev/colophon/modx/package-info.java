/** Connects MODX. Start at {@link dev.colophon.modx.Modx}. */
@NullMarked
package dev.colophon.modx;

import org.jspecify.annotations.NullMarked;
