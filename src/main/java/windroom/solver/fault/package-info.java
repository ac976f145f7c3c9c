/** Three-phase fault levels by IEC 60909. */
@NullMarked
package windroom.solver.fault;

import org.jspecify.annotations.NullMarked;
