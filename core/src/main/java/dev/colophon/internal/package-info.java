/** Text, dates and JSON for Colophon's own modules. Not API: it may change in any release. */
@NullMarked
package dev.colophon.internal;

import org.jspecify.annotations.NullMarked;
