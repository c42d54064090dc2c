/** The snippets and marks in Thymeleaf templates. */
@NullMarked
package dev.colophon.servlet.thymeleaf;

import org.jspecify.annotations.NullMarked;
