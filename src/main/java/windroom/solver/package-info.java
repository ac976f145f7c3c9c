/** The network compiled to primitive arrays, which every solver shares. All values are per unit. */
@NullMarked
package windroom.solver;

import org.jspecify.annotations.NullMarked;
