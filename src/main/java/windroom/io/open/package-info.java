/** Opening a file or a sample as a project, whatever its format. */
@NullMarked
package windroom.io.open;

import org.jspecify.annotations.NullMarked;
