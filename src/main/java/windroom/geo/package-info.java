/** Where on the earth a network lies. No study reads it. */
@NullMarked
package windroom.geo;

import org.jspecify.annotations.NullMarked;
