package windroom.cli;

import picocli.CommandLine.Command;
import windroom.studies.flow.LeastCostStudy;
import windroom.study.Study;
import windroom.study.StudyInputs;

@Command(name = "opf", description = "Finds the dispatch with the least generation cost.")
final class OpfCommand extends LoadedCommand {
    @Override
    Study study(StudyInputs inputs) {
        return new LeastCostStudy(loadScale);
    }
}
