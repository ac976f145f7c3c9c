/** Controls that several views use. */
@NullMarked
package windroom.ui.widgets;

import org.jspecify.annotations.NullMarked;
