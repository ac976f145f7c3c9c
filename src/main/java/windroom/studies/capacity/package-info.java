/** The capacity plan of Xie and Lu: which turbines, how many, at which candidate buses earn most. */
@NullMarked
package windroom.studies.capacity;

import org.jspecify.annotations.NullMarked;
