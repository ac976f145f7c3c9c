/** Turbines, batteries and offer prices in a pool market, after Mohammadi and Nasiraghdam. */
@NullMarked
package windroom.studies.market;

import org.jspecify.annotations.NullMarked;
