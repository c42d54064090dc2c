/** The tracker, which stores events and delivers them, and the receiver of webhooks. */
@NullMarked
package dev.colophon.delivery;

import org.jspecify.annotations.NullMarked;
