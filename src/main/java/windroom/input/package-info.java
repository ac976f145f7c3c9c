/** Refusing bad input with its file, place and cause. */
@NullMarked
package windroom.input;

import org.jspecify.annotations.NullMarked;
