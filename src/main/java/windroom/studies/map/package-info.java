/** The capacity map: how much wind each bus takes on its own, and what stops more. */
@NullMarked
package windroom.studies.map;

import org.jspecify.annotations.NullMarked;
