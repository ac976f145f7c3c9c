/** Sparse matrices and their factorisations. */
@NullMarked
package windroom.solver.sparse;

import org.jspecify.annotations.NullMarked;
