/** What all studies share: their inputs, and the one kind of result that they return. */
@NullMarked
package windroom.engine;

import org.jspecify.annotations.NullMarked;
