/** The connection desk: the register of requests, and updating the network. */
@NullMarked
package windroom.ui.desk;

import org.jspecify.annotations.NullMarked;
