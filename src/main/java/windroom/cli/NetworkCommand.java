package windroom.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.progress.Progress;
import windroom.report.ResultText;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.text.Numbers;

/** A command that asks one question of one network. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
abstract class NetworkCommand extends BaseCommand {
    @Parameters(paramLabel = "NETWORK", description = "A project, or a network in any format that Windroom reads.")
    Path network;

    @Option(
            names = "--repeat",
            paramLabel = "N",
            description = "Solve N times from scratch, and report the median time.")
    int repeats = 1;

    abstract Study study(StudyInputs inputs);

    @Override
    public Integer call() {
        Require.between("--repeat", "the number of solves", repeats, 1, 1_000_000);

        Progress progress = progress();
        StudyInputs inputs = open(network).inputs();
        Study study = study(inputs);
        Timed timed = time(() -> BadInput.inside(network.toString(), () -> study.run(inputs, 0, progress)), repeats);
        if (cli.json) {
            printJson(toJson(timed, JsonNodeFactory.instance.objectNode()));
        } else if (timed.result().solved()) {
            cli.out.print(ResultText.of(timed.result(), inputs.network()));
            cli.out.println("Solved in " + Numbers.brief(timed.millis()) + " ms.");
        }
        return conclude(timed.result());
    }
}
