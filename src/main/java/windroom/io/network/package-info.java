/** Readers of other tools' network formats. */
@NullMarked
package windroom.io.network;

import org.jspecify.annotations.NullMarked;
