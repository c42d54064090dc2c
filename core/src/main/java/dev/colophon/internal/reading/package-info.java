/**
 * What the readers of Colophon's own adapters have in common. An adapter finds the entries of a
 * response and describes its CMS's values as a {@link dev.colophon.internal.reading.Dialect}; an
 * {@link dev.colophon.internal.reading.EntryMapper} does the rest. Not API: it may change in any
 * release.
 */
@NullMarked
package dev.colophon.internal.reading;

import org.jspecify.annotations.NullMarked;
