/** What the user saves. An edit makes a new value. */
@NullMarked
package windroom.project;

import org.jspecify.annotations.NullMarked;
