/** Background tiles, from a file or from a server that the user has named. */
@NullMarked
package windroom.io.tiles;

import org.jspecify.annotations.NullMarked;
