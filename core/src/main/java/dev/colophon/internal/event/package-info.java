/**
 * The flat spelling of events and content, which gtag.js and the server share. Not API: it may
 * change in any release.
 */
@NullMarked
package dev.colophon.internal.event;

import org.jspecify.annotations.NullMarked;
