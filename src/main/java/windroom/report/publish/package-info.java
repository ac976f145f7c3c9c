/** The capacity map as a folder for the public. */
@NullMarked
package windroom.report.publish;

import org.jspecify.annotations.NullMarked;
