/** Finds places in finished HTML, without parsing it. Not API. */
@NullMarked
package dev.colophon.internal.html;

import org.jspecify.annotations.NullMarked;
