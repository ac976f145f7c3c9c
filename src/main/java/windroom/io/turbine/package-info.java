/** Makers' power curves, from tables and WAsP files. */
@NullMarked
package windroom.io.turbine;

import org.jspecify.annotations.NullMarked;
