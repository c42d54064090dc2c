/** Connects DatoCMS. Start at {@link dev.colophon.datocms.DatoCms}. */
@NullMarked
package dev.colophon.datocms;

import org.jspecify.annotations.NullMarked;
