/** Results as files to hand on: a PDF report, and a folder of everything. */
@NullMarked
package windroom.report.document;

import org.jspecify.annotations.NullMarked;
