package windroom.project;

import org.jspecify.annotations.Nullable;
import windroom.engine.Study;
import windroom.input.Require;

/** A study in a project. */
public record NamedStudy(String name, Study study, @Nullable Run run) {
    public NamedStudy {
        Require.that(!name.isBlank(), "study", "needs a name");
    }

    public NamedStudy withStudy(Study changed) {
        return new NamedStudy(name, changed, run);
    }

    public NamedStudy withRun(@Nullable Run latest) {
        return new NamedStudy(name, study, latest);
    }
}
