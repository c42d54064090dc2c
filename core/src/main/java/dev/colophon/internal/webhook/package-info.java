/** What the webhooks of Colophon's own adapters share. Not for use from outside. */
@NullMarked
package dev.colophon.internal.webhook;

import org.jspecify.annotations.NullMarked;
