/** Population searches over the unit cube. They know nothing of grids. */
@NullMarked
package windroom.search;

import org.jspecify.annotations.NullMarked;
