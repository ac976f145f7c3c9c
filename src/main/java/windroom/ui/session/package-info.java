/** What every view-model shares: the open document, background jobs, forms, and questions to the user. */
@NullMarked
package windroom.ui.session;

import org.jspecify.annotations.NullMarked;
