/** Runs side by side. */
@NullMarked
package windroom.report.compare;

import org.jspecify.annotations.NullMarked;
