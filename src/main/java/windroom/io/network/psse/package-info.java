/** PSS/E RAW files, revisions 29 to 35. */
@NullMarked
package windroom.io.network.psse;

import org.jspecify.annotations.NullMarked;
