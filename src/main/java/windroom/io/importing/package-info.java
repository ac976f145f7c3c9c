/** What every reader of a table shares: headings, units, number styles, and the guesses that the user may overrule. */
@NullMarked
package windroom.io.importing;

import org.jspecify.annotations.NullMarked;
