/** The colours and the typeface of everything that is drawn. */
@NullMarked
package windroom.report.look;

import org.jspecify.annotations.NullMarked;
