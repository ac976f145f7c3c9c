/** Settings, each declared once with its type. */
@NullMarked
package windroom.setting;

import org.jspecify.annotations.NullMarked;
