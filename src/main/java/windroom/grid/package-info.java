/** The network as people edit it: immutable records with names and engineering units. */
@NullMarked
package windroom.grid;

import org.jspecify.annotations.NullMarked;
