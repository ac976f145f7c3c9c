/** Any study, run again and again with one setting varied. */
@NullMarked
package windroom.studies.sweep;

import org.jspecify.annotations.NullMarked;
