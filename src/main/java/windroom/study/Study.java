package windroom.study;

import java.util.List;
import java.util.function.UnaryOperator;
import windroom.progress.Progress;

/**
 * A question about a network, with its settings. Running it is a pure function: it knows no project, window, file or
 * clock, and gives the same digits on any number of threads.
 */
public interface Study {
    /** Its name in project files and on the command line. */
    String kind();

    Result run(StudyInputs inputs, long seed, Progress progress);

    /** The part of the inputs that can change its result. */
    default StudyInputs reads(StudyInputs inputs) {
        return inputs;
    }

    /** The same question, once buses have been renamed or deleted. */
    default Study afterRenaming(BusRenaming renaming) {
        return this;
    }

    /** The same question, once branches have been renamed or deleted. */
    default Study afterRenamingBranches(UnaryOperator<List<String>> renaming) {
        return this;
    }

    /** The same question, once turbine types have been renamed or deleted. */
    default Study afterRenamingTurbines(UnaryOperator<List<String>> renaming) {
        return this;
    }

    /** The same question, once a series or a wind site has been renamed; a deleted one has the empty name. */
    default Study afterRenamingSeries(UnaryOperator<String> renaming) {
        return this;
    }

    /** Its numeric settings. */
    default List<Parameter> parameters() {
        return List.of();
    }

    /** Adds its settings in words. */
    default void describe(Assumptions into) {
        into.putAll(parameters());
    }
}
