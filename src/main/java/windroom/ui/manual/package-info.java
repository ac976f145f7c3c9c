/** The manual's text: its pages, its search and its tables of settings. It holds no controls. */
@NullMarked
package windroom.ui.manual;

import org.jspecify.annotations.NullMarked;
