/** Reads the tags of any site's HTML without running it: what it pushes, and what is wrong. */
@NullMarked
package dev.colophon.audit;

import org.jspecify.annotations.NullMarked;
