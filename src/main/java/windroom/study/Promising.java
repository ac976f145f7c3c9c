package windroom.study;

import windroom.operation.Situations;
import windroom.progress.Progress;

/** A study whose answer is a network that someone will build. */
public interface Promising {
    /** That network, with what each plant is promised in each case. It solves the study again. The inputs hold the project's own rules. */
    Situations promised(StudyInputs inputs, long seed, Progress progress);
}
