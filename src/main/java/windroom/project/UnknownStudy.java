package windroom.project;

import windroom.engine.Study;
import windroom.engine.StudyInputs;
import windroom.engine.StudyType;
import windroom.grid.Network;
import windroom.input.BadInput;
import windroom.progress.Progress;
import windroom.result.Result;
import windroom.text.Words;

/**
 * A study of a kind that this version does not know. It cannot be run, and is saved again as it came.
 *
 * @param storedJson its whole entry in the project file
 */
public record UnknownStudy(String kind, String storedJson) implements Study {
    @Override
    public StudyType type() {
        return StudyType.UNKNOWN;
    }

    @Override
    public Result run(StudyInputs inputs, long seed, Progress progress) {
        throw new BadInput("", "this version of Windroom cannot run studies of kind " + Words.quoted(kind));
    }

    @Override
    public String lacks(Network network) {
        return "this version does not know its kind, " + Words.quoted(kind);
    }
}
