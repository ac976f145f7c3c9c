/** Bringing a new export of the network into a project. */
@NullMarked
package windroom.edit.update;

import org.jspecify.annotations.NullMarked;
