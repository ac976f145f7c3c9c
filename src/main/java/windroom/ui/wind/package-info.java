/** Wind sites and the turbine catalogue. */
@NullMarked
package windroom.ui.wind;

import org.jspecify.annotations.NullMarked;
