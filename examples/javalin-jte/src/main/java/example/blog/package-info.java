/** A blog on Javalin, JTE and Prismic, with no Spring. */
@NullMarked
package example.blog;

import org.jspecify.annotations.NullMarked;
