/** Tables of profiles, and how their columns are matched to loads and plants. */
@NullMarked
package windroom.io.series.profile;

import org.jspecify.annotations.NullMarked;
