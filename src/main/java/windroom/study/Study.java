package windroom.study;

import java.util.List;
import java.util.function.UnaryOperator;
import windroom.operation.Rules;
import windroom.progress.Progress;

/**
 * A question about a network, with its settings. Running it is a pure function: it knows no project, window, file or
 * clock, and gives the same digits on any number of threads.
 */
public interface Study {
    StudyType type();

    /** Its type's name in project files and on the command line. */
    default String kind() {
        return type().key();
    }

    Result run(StudyInputs inputs, long seed, Progress progress);

    default int methodRevision() {
        return type().methodRevision;
    }

    default Focus focus() {
        return Focus.NONE;
    }

    /** The part of the inputs that can change its result. */
    default StudyInputs reads(StudyInputs inputs) {
        return inputs;
    }

    /** Whether open requests and the catalogue of equipment can change its result. */
    default boolean readsDesk() {
        return false;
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

    /** Its numeric settings, and the rules that it may vary from the project's. */
    default List<Parameter> parameters(Rules project) {
        return List.of();
    }

    /** Adds its settings and the rules that it follows, in words. */
    default void describe(StudyInputs inputs, Assumptions into) {}

    /** Where it departs from the project's rules, in words. */
    default List<String> overridesInWords(StudyInputs inputs) {
        return List.of();
    }

    /** The same question under the project's rules alone. */
    default Study withoutOverrides() {
        return this;
    }
}
