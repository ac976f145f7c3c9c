/** The Profiles page: importing a table of profiles, and matching it to the loads and plants. */
@NullMarked
package windroom.ui.profiles;

import org.jspecify.annotations.NullMarked;
