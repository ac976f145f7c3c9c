/** Coordinates, backgrounds, sites and publishing in the window. */
@NullMarked
package windroom.ui.map;

import org.jspecify.annotations.NullMarked;
