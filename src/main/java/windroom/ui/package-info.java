/** The window. Each view sits beside its view-model, which holds no JavaFX node and is tested without a window. */
@NullMarked
package windroom.ui;

import org.jspecify.annotations.NullMarked;
