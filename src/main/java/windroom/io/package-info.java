/** Reading and writing files. */
@NullMarked
package windroom.io;

import org.jspecify.annotations.NullMarked;
