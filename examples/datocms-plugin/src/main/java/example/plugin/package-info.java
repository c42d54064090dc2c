/** Serves a DatoCMS plugin, and tracks the saves that it reports. */
@NullMarked
package example.plugin;

import org.jspecify.annotations.NullMarked;
