/** What {@link java.util.ServiceLoader} finds. Not for use in code: it may change at any time. */
@NullMarked
package dev.colophon.contentful.internal;

import org.jspecify.annotations.NullMarked;
