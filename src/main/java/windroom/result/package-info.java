/** What every study returns: figures, tables and charts. */
@NullMarked
package windroom.result;

import org.jspecify.annotations.NullMarked;
