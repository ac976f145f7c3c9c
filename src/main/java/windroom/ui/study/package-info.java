/** The list of studies, their forms and their runs. */
@NullMarked
package windroom.ui.study;

import org.jspecify.annotations.NullMarked;
