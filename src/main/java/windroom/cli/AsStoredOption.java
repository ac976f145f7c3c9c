package windroom.cli;

import picocli.CommandLine.Option;

/** The option that keeps a network file free of a new project's cases and rules. */
final class AsStoredOption {
    @Option(
            names = "--as-stored",
            description = "Judge a network file alone, without the cases and the rules of a new project.")
    boolean given;
}
