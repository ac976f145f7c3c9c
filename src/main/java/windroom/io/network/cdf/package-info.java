/** The IEEE common data format. */
@NullMarked
package windroom.io.network.cdf;

import org.jspecify.annotations.NullMarked;
