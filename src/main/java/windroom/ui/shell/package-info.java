/** The frame around the views: menus, start page, status bar and dialogs. */
@NullMarked
package windroom.ui.shell;

import org.jspecify.annotations.NullMarked;
