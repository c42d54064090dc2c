/** The {@code colophon} command. Its commands and flags are the API; these classes are not. */
@NullMarked
package dev.colophon.cli;

import org.jspecify.annotations.NullMarked;
