package windroom.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import windroom.engine.Study;
import windroom.project.Project;
import windroom.solver.fault.Extreme;
import windroom.studies.flow.FaultStudy;

@Command(name = "faults", description = "Finds the three-phase fault level at every bus, by IEC 60909.")
final class FaultsCommand extends NetworkCommand {
    @Option(names = "--least", description = "The least levels, and not the greatest.")
    boolean least;

    @Override
    Study study(Project project) {
        return new FaultStudy(least ? Extreme.LEAST : Extreme.GREATEST);
    }
}
