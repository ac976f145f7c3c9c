/** Where the data of a series starts, and what its header says of each column. */
@NullMarked
package windroom.io.series.header;

import org.jspecify.annotations.NullMarked;
