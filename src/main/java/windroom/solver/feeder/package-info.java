/** Radial feeders: each as an equivalent at its head, and an injection followed along its path alone. */
@NullMarked
package windroom.solver.feeder;

import org.jspecify.annotations.NullMarked;
