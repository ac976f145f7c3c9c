/** The limits of one situation, and how far a power flow is from them. */
@NullMarked
package windroom.operation.limits;

import org.jspecify.annotations.NullMarked;
