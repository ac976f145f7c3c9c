/** Wind sites, series and turbines: importing and editing them. */
@NullMarked
package windroom.ui.wind;

import org.jspecify.annotations.NullMarked;
