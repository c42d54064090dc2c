/** Connects Contentful. Start at {@link dev.colophon.contentful.Contentful}. */
@NullMarked
package dev.colophon.contentful;

import org.jspecify.annotations.NullMarked;
