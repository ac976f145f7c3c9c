package windroom.cli;

import picocli.CommandLine.Command;
import windroom.engine.Study;
import windroom.project.Project;
import windroom.studies.flow.LeastCostStudy;

@Command(name = "opf", description = "Finds the dispatch with the least generation cost.")
final class OpfCommand extends LoadedCommand {
    @Override
    Study study(Project project) {
        return new LeastCostStudy(loadScale);
    }
}
