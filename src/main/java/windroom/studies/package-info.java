/** The studies, one folder each. Any may use {@code map}; otherwise they do not know each other. */
@NullMarked
package windroom.studies;

import org.jspecify.annotations.NullMarked;
