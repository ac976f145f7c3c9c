package windroom.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import windroom.solver.fault.Extreme;
import windroom.studies.flow.FaultStudy;
import windroom.study.Study;
import windroom.study.StudyInputs;

@Command(name = "faults", description = "Finds the three-phase fault level at every bus, by IEC 60909.")
final class FaultsCommand extends NetworkCommand {
    @Option(names = "--least", description = "The least levels, and not the greatest.")
    boolean least;

    @Override
    Study study(StudyInputs inputs) {
        return new FaultStudy(least ? Extreme.LEAST : Extreme.GREATEST);
    }
}
