/** The Newton–Raphson power flow. */
@NullMarked
package windroom.solver.flow;

import org.jspecify.annotations.NullMarked;
