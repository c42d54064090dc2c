/** What this module's packages share. Not for use from outside. */
@NullMarked
package dev.colophon.delivery.internal;

import org.jspecify.annotations.NullMarked;
