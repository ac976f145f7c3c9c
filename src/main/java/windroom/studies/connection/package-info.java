/** The answer to a connection request: yes, no, or on what terms. */
@NullMarked
package windroom.studies.connection;

import org.jspecify.annotations.NullMarked;
