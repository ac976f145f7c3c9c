/** Judges a network with new plants in it by plain power flows. */
@NullMarked
package windroom.studies.connection.check;

import org.jspecify.annotations.NullMarked;
