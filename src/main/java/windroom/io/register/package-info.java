/** Reads the register of connection requests from a spreadsheet. */
@NullMarked
package windroom.io.register;

import org.jspecify.annotations.NullMarked;
