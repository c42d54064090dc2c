/** What {@link java.util.ServiceLoader} finds. Not for use in code: it may change at any time. */
@NullMarked
package dev.colophon.processwire.internal;

import org.jspecify.annotations.NullMarked;
