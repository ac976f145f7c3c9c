/** The {@code .windroom} file. Every key is spelled out here, so that renaming a Java field cannot change the format. */
@NullMarked
package windroom.io.project;

import org.jspecify.annotations.NullMarked;
