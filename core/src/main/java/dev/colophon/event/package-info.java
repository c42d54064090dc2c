/**
 * Events, each defined once for the page and the server. Start at {@link
 * dev.colophon.event.Events}.
 */
@NullMarked
package dev.colophon.event;

import org.jspecify.annotations.NullMarked;
