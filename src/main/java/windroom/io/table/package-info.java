/** Results as CSV, JSON and plain text. */
@NullMarked
package windroom.io.table;

import org.jspecify.annotations.NullMarked;
