/** The manual, shown from the pages that ship inside the application. */
@NullMarked
package windroom.ui.help;

import org.jspecify.annotations.NullMarked;
