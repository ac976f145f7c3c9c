/** The data of one piece of equipment, which knows no network. */
@NullMarked
package windroom.grid.equipment;

import org.jspecify.annotations.NullMarked;
