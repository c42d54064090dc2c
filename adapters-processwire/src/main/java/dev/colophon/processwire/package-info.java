/** Connects ProcessWire. Start at {@link dev.colophon.processwire.ProcessWire}. */
@NullMarked
package dev.colophon.processwire;

import org.jspecify.annotations.NullMarked;
