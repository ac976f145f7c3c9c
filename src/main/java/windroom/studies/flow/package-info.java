/** The plain power flow and the least-cost dispatch. */
@NullMarked
package windroom.studies.flow;

import org.jspecify.annotations.NullMarked;
