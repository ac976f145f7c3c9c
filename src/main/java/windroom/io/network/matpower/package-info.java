/** MATPOWER cases, which are small MATLAB programs. */
@NullMarked
package windroom.io.network.matpower;

import org.jspecify.annotations.NullMarked;
