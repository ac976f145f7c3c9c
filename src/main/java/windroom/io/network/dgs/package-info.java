/** DIgSILENT PowerFactory DGS exports. */
@NullMarked
package windroom.io.network.dgs;

import org.jspecify.annotations.NullMarked;
