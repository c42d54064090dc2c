/** JMH benchmarks, and the report that sets each against its baseline. */
@NullMarked
package dev.colophon.benchmarks;

import org.jspecify.annotations.NullMarked;
