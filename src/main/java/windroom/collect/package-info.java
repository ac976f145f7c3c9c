/** Small helpers for lists and maps. */
@NullMarked
package windroom.collect;

import org.jspecify.annotations.NullMarked;
