package windroom.cli;

import picocli.CommandLine.Option;
import windroom.input.Require;

/** A command whose answer depends on the load. */
abstract class LoadedCommand extends NetworkCommand {
    @Option(names = "--load-scale", paramLabel = "X", description = "Multiplies every load's P and Q.")
    double loadScale = 1;

    @Override
    public Integer call() {
        Require.notNegative("--load-scale", "the load scale", loadScale);
        return super.call();
    }
}
