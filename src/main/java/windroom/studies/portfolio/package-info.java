/** Wind and solar units on a front of cost against carbon, and their maintenance, after Jin and Chen. */
@NullMarked
package windroom.studies.portfolio;

import org.jspecify.annotations.NullMarked;
