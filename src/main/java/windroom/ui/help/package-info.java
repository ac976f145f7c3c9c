/** The window that shows the manual. */
@NullMarked
package windroom.ui.help;

import org.jspecify.annotations.NullMarked;
