/** Sites run through the periods of a year: the one model of energy and curtailment that all studies share. */
@NullMarked
package windroom.year;

import org.jspecify.annotations.NullMarked;
