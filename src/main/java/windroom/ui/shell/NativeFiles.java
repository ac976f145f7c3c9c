package windroom.ui.shell;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import windroom.ui.session.FileKind;
import windroom.ui.session.FilePicker;

/** The platform's file dialogs, which open in the folder last used. */
final class NativeFiles implements FilePicker {
    private final Stage owner;
    private @Nullable File folder;

    NativeFiles(Stage owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> toOpen(FileKind kind) {
        FileChooser chooser = chooser(kind);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return chosen(chooser.showOpenDialog(owner));
    }

    @Override
    public Optional<Path> toSave(FileKind kind, String suggestedName) {
        FileChooser chooser = chooser(kind);
        chooser.setInitialFileName(suggestedName);
        return chosen(chooser.showSaveDialog(owner)).map(file -> {
            // Not every platform adds the extension. Nor was the user asked about replacing a file that has it.
            Path extended = file.resolveSibling(file.getFileName() + kind.extension());
            return String.valueOf(file.getFileName()).contains(".") || Files.exists(extended) ? file : extended;
        });
    }

    @Override
    public Optional<Path> toFolder() {
        var chooser = new DirectoryChooser();
        chooser.setTitle("Export into a folder");
        chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
        return chosen(chooser.showDialog(owner));
    }

    private FileChooser chooser(FileKind kind) {
        var chooser = new FileChooser();
        chooser.setTitle(kind.description());
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(kind.description(), kind.patterns()));
        if (folder != null && folder.isDirectory()) {
            chooser.setInitialDirectory(folder);
        }
        return chooser;
    }

    private Optional<Path> chosen(@Nullable File file) {
        folder = file == null ? folder : file.getParentFile();
        return Optional.ofNullable(file).map(File::toPath);
    }
}
