/** Sets up Colophon in Spring Boot, from the properties under {@code colophon}. */
@NullMarked
package dev.colophon.spring;

import org.jspecify.annotations.NullMarked;
