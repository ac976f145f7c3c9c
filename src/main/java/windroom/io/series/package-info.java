/** One reader for wind, load and irradiance series, which goes by a file's structure and not by its maker. */
@NullMarked
package windroom.io.series;

import org.jspecify.annotations.NullMarked;
