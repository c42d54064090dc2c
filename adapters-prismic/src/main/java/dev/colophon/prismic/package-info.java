/** Connects Prismic. Start at {@link dev.colophon.prismic.Prismic}. */
@NullMarked
package dev.colophon.prismic;

import org.jspecify.annotations.NullMarked;
