package windroom.cli;

import picocli.CommandLine.Command;
import windroom.project.Project;
import windroom.studies.flow.LeastCostStudy;
import windroom.study.Study;

@Command(name = "opf", description = "Finds the dispatch with the least generation cost.")
final class OpfCommand extends LoadedCommand {
    @Override
    Study study(Project project) {
        return new LeastCostStudy(loadScale);
    }
}
