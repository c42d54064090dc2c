/** Connects Textpattern. Start at {@link dev.colophon.textpattern.Textpattern}. */
@NullMarked
package dev.colophon.textpattern;

import org.jspecify.annotations.NullMarked;
