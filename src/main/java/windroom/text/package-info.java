/** Numbers and lists as people read and type them. */
@NullMarked
package windroom.text;

import org.jspecify.annotations.NullMarked;
