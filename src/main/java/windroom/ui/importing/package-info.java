/** The one view in which the reading of a table is checked and corrected. */
@NullMarked
package windroom.ui.importing;

import org.jspecify.annotations.NullMarked;
