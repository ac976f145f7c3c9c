/** CGMES, PowerFactory DGS, UCTE, IEEE CDF and MATPOWER .mat, read through PowSyBl. */
@NullMarked
package windroom.io.network.powsybl;

import org.jspecify.annotations.NullMarked;
