/** A chart's description and its table, drawn with JFreeChart. */
@NullMarked
package windroom.report.chart;

import org.jspecify.annotations.NullMarked;
