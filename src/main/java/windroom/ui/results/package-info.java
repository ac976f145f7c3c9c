/** A study's last result. */
@NullMarked
package windroom.ui.results;

import org.jspecify.annotations.NullMarked;
