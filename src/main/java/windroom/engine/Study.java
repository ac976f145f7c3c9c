package windroom.engine;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import windroom.grid.Network;
import windroom.operation.rules.Rules;
import windroom.progress.Progress;
import windroom.result.Result;
import windroom.setting.Renaming;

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
    default boolean readsPipeline() {
        return type().has(StudyType.Trait.READS_PIPELINE);
    }

    /** The same question, once something that it refers to has been renamed or deleted. */
    default Study afterRenaming(Renaming renaming) {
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

    /** Why it has nothing to run on yet; empty if it has. */
    default String lacks(Network network) {
        return "";
    }

    /** The buses that it may build at, which are picked on the diagram. */
    default List<String> candidates() {
        return List.of();
    }

    /** Empty while its plan is the best found. */
    default Optional<Adopted> adopted() {
        return Optional.empty();
    }

    /** Itself or, for a sweep, the study that it varies, if that follows the planning rules. */
    default Optional<NetworkStudy> ofNetwork() {
        return Optional.empty();
    }

    /** Whether the hours that were solved for an earlier run serve this one too, so that it is quick. */
    default boolean revalues(StudyInputs inputs, Study earlier, StudyInputs then) {
        return false;
    }

    /** The keys of the figures that tell an investment's return. A sweep charts each. */
    default Set<String> figuresOfReturn() {
        return Set.of();
    }
}
