/** How the components of a record stand in a project file. One without any of these is required, under its own name. */
@NullMarked
package windroom.stored;

import org.jspecify.annotations.NullMarked;
