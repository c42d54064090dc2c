/** Where events go: GA4, Meta, server-side GTM, or a destination of your own. */
@NullMarked
package dev.colophon.delivery.destination;

import org.jspecify.annotations.NullMarked;
