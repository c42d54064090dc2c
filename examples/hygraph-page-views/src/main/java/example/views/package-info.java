/** Writes page-view totals back into Hygraph, where editors see them beside their posts. */
@NullMarked
package example.views;

import org.jspecify.annotations.NullMarked;
