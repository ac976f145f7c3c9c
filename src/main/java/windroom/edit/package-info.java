/** Changes to a network in the planner's own units. Tables, the inspector and the spreadsheet format all go through here. */
@NullMarked
package windroom.edit;

import org.jspecify.annotations.NullMarked;
