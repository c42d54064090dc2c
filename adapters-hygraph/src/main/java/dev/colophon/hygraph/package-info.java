/** Connects Hygraph. Start at {@link dev.colophon.hygraph.Hygraph}. */
@NullMarked
package dev.colophon.hygraph;

import org.jspecify.annotations.NullMarked;
