/** Assertions and stand-ins for the tests of a site that uses Colophon. */
@NullMarked
package dev.colophon.testkit;

import org.jspecify.annotations.NullMarked;
