/** Wind, load and turbine data as figures, tables and charts. */
@NullMarked
package windroom.report.wind;

import org.jspecify.annotations.NullMarked;
