/** A network as spreadsheet tables, with the editor's own columns. */
@NullMarked
package windroom.io.network.tables;

import org.jspecify.annotations.NullMarked;
