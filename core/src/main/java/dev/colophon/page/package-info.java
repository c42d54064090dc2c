/** The tags of a page. Start at {@link dev.colophon.page.Colophon}. */
@NullMarked
package dev.colophon.page;

import org.jspecify.annotations.NullMarked;
