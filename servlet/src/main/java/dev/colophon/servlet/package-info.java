/**
 * Colophon in a Jakarta Servlet container. Start with {@link dev.colophon.servlet.ColophonFilter}.
 */
@NullMarked
package dev.colophon.servlet;

import org.jspecify.annotations.NullMarked;
