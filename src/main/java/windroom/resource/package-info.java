/** The wind: its distribution at a site, the turbines that catch it, and the scenarios that stand for a year. */
@NullMarked
package windroom.resource;

import org.jspecify.annotations.NullMarked;
