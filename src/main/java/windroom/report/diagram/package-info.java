/** The one-line diagram, drawn the same way for the window, for pictures and for reports. */
@NullMarked
package windroom.report.diagram;

import org.jspecify.annotations.NullMarked;
