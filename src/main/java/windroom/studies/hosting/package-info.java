/** Hosting capacity with active management, after Nursebo, Chen, Carlson and Bertling Tjernberg. */
@NullMarked
package windroom.studies.hosting;

import org.jspecify.annotations.NullMarked;
