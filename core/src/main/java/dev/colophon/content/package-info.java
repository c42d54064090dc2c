/** One model for the entries of every CMS, and the readers that fill it. */
@NullMarked
package dev.colophon.content;

import org.jspecify.annotations.NullMarked;
