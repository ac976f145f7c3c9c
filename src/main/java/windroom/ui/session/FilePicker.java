package windroom.ui.session;

import java.nio.file.Path;
import java.util.Optional;

/** The platform's file dialogs, which no test robot can drive. */
public interface FilePicker {
    Optional<Path> toFolder();

    Optional<Path> toOpen(FileKind kind);

    Optional<Path> toSave(FileKind kind, String suggestedName);
}
