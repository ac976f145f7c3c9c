package windroom.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import windroom.engine.Study;
import windroom.project.Project;
import windroom.studies.flow.PowerFlowStudy;

@Command(name = "powerflow", description = "Solves the AC power flow.")
final class PowerFlowCommand extends LoadedCommand {
    @Option(names = "--q-limits", description = "Generators keep their reactive limits; the slack has none.")
    boolean reactiveLimits;

    @Option(names = "--flat-start", description = "Start from 1 pu, not from the file's voltages.")
    boolean flatStart;

    @Option(
            names = "--regulate-taps",
            description = "On-load tap changers and switched shunts move to hold their bands.")
    boolean tapsRegulate;

    @Override
    Study study(Project project) {
        return new PowerFlowStudy(reactiveLimits, flatStart, loadScale, tapsRegulate);
    }
}
