/** The year study: a power flow for each hour. */
@NullMarked
package windroom.studies.year;

import org.jspecify.annotations.NullMarked;
