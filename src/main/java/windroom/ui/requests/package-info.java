/** The connection pipeline: the register of requests, and updating the network. */
@NullMarked
package windroom.ui.requests;

import org.jspecify.annotations.NullMarked;
