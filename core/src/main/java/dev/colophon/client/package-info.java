/** Asks a CMS for entries: the contract that every adapter's client keeps. */
@NullMarked
package dev.colophon.client;

import org.jspecify.annotations.NullMarked;
