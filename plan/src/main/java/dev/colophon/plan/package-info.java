/** Writes a site's tracking plan as a GTM container, as documents and as types. */
@NullMarked
package dev.colophon.plan;

import org.jspecify.annotations.NullMarked;
