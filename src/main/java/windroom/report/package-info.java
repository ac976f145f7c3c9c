/** A result as charts, pictures and files. A chart is defined once, here, for the window and for export. */
@NullMarked
package windroom.report;

import org.jspecify.annotations.NullMarked;
