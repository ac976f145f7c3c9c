/** The command line. Its commands, options and JSON keys are a promise to scripts: add to them, never change them. */
@NullMarked
package windroom.cli;

import org.jspecify.annotations.NullMarked;
