/** Reporting, cancelling and spreading work over cores. */
@NullMarked
package windroom.progress;

import org.jspecify.annotations.NullMarked;
