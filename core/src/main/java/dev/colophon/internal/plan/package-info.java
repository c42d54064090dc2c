/** What a site pushes, as the tracking plan's exports and the audit read it. */
@NullMarked
package dev.colophon.internal.plan;

import org.jspecify.annotations.NullMarked;
