/** What lets the magazine run with no account and no network. A real site has none of it. */
@NullMarked
package example.magazine.demo;

import org.jspecify.annotations.NullMarked;
