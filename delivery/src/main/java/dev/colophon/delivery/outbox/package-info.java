/** Where accepted events wait until they are delivered. */
@NullMarked
package dev.colophon.delivery.outbox;

import org.jspecify.annotations.NullMarked;
