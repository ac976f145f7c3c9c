/** How a network is operated: the rules, situations, plants and criteria that every study shares, and the operator. */
@NullMarked
package windroom.operation;

import org.jspecify.annotations.NullMarked;
