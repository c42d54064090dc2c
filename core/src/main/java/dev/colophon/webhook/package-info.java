/** What editors change in a CMS, as its webhooks report it. */
@NullMarked
package dev.colophon.webhook;

import org.jspecify.annotations.NullMarked;
