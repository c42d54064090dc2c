/** The contract between Colophon and the adapter of one CMS. */
@NullMarked
package dev.colophon.adapter;

import org.jspecify.annotations.NullMarked;
