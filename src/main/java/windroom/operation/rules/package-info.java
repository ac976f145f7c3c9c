/** The planning rules, and the situations that they make. */
@NullMarked
package windroom.operation.rules;

import org.jspecify.annotations.NullMarked;
