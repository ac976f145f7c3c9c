package windroom.study;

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
}
