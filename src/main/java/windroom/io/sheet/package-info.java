/** Rows of cells from delimited text and workbooks, as people really save them. */
@NullMarked
package windroom.io.sheet;

import org.jspecify.annotations.NullMarked;
