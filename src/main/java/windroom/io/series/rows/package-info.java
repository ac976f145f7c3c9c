/** From the rows of a series, in any layout, to values at instants. */
@NullMarked
package windroom.io.series.rows;

import org.jspecify.annotations.NullMarked;
