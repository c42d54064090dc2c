/** What the adapters of shops share. Not part of the API. */
@NullMarked
package dev.colophon.internal.orders;

import org.jspecify.annotations.NullMarked;
