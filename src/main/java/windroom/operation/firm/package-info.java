/** Firm capacity: the least of all cases and outages. */
@NullMarked
package windroom.operation.firm;

import org.jspecify.annotations.NullMarked;
