/** Places buses on the diagram where a file gives no coordinates. */
@NullMarked
package windroom.layout;

import org.jspecify.annotations.NullMarked;
