/** pandapower's JSON files. */
@NullMarked
package windroom.io.network.pandapower;

import org.jspecify.annotations.NullMarked;
