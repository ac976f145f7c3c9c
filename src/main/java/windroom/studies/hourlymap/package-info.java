/** The capacity of every bus in every hour, firm and flexible. */
@NullMarked
package windroom.studies.hourlymap;

import org.jspecify.annotations.NullMarked;
