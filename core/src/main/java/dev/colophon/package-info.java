/** What every part of Colophon shares: the limits on input, and the exception for refused input. */
@NullMarked
package dev.colophon;

import org.jspecify.annotations.NullMarked;
