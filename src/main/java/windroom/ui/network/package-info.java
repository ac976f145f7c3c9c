/** The diagram, its tables and the inspector. */
@NullMarked
package windroom.ui.network;

import org.jspecify.annotations.NullMarked;
