/** The one interface through which Colophon reaches the network. */
@NullMarked
package dev.colophon.http;

import org.jspecify.annotations.NullMarked;
