/** Money over time. */
@NullMarked
package windroom.economics;

import org.jspecify.annotations.NullMarked;
