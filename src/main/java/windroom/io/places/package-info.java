/** Reads coordinates and background layers from tables and GeoJSON. */
@NullMarked
package windroom.io.places;

import org.jspecify.annotations.NullMarked;
