/**
 * Turns settings, from {@code colophon.yml} or elsewhere, into Colophon's objects. Start at {@link
 * dev.colophon.config.Settings}.
 */
@NullMarked
package dev.colophon.config;

import org.jspecify.annotations.NullMarked;
