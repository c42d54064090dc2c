/** A magazine on Spring Boot. All that is here would be in a real site too. */
@NullMarked
package example.magazine;

import org.jspecify.annotations.NullMarked;
