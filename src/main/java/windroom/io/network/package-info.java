/** What the readers of other tools' network files share. */
@NullMarked
package windroom.io.network;

import org.jspecify.annotations.NullMarked;
