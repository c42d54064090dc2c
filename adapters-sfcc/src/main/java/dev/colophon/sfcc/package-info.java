/** Connects Salesforce B2C Commerce. Start at {@link dev.colophon.sfcc.Sfcc}. */
@NullMarked
package dev.colophon.sfcc;

import org.jspecify.annotations.NullMarked;
