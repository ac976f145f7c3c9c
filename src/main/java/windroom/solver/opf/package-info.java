/** The AC optimal power flow, on a primal–dual interior-point method. */
@NullMarked
package windroom.solver.opf;

import org.jspecify.annotations.NullMarked;
