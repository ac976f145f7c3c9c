/** The entry point. */
@NullMarked
package windroom.app;

import org.jspecify.annotations.NullMarked;
