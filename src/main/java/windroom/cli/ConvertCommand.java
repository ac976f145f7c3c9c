package windroom.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import windroom.grid.Network;
import windroom.io.open.NetworkExport;
import windroom.io.open.Opened;
import windroom.io.open.ProjectSources;
import windroom.io.open.StoredState;
import windroom.layout.AutoLayout;
import windroom.text.Words;

@Command(name = "convert", description = "Writes a network in another format.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ConvertCommand extends BaseCommand {
    @Parameters(
            index = "0",
            paramLabel = "IN",
            description = "A project, or a network in any format that Windroom reads.")
    Path source;

    @Parameters(index = "1", paramLabel = "OUT", description = "Ends in .windroom, .m or .xlsx.")
    Path target;

    @Override
    public Integer call() {
        NetworkExport format = NetworkExport.byName(target);
        Opened opened = ProjectSources.open(source);
        Network network = opened.project().network();
        List<String> warnings = new ArrayList<>(opened.warnings());
        if (format != NetworkExport.PROJECT && !opened.imported()) {
            warnings.add("Only the network is written, without wind, turbines, planning rules or studies.");
        }
        warnings.addAll(format.write(
                format == NetworkExport.PROJECT ? AutoLayout.completed(opened.project(), progress()) : opened.project(),
                target));
        Optional<String> state = opened.imported() ? StoredState.compare(network) : Optional.empty();
        if (cli.json) {
            ObjectNode json = JsonNodeFactory.instance
                    .objectNode()
                    .put("buses", network.buses().size())
                    .put("branches", network.branches().size());
            Stream.concat(warnings.stream(), state.stream()).forEach(json.putArray("warnings")::add);
            printJson(json);
        } else {
            cli.out.println("Wrote " + Words.count(network.buses().size(), "bus", "buses") + " and "
                    + Words.count(network.branches().size(), "branch", "branches") + " to " + target + ".");
            state.ifPresent(cli.out::println);
        }
        warn(warnings);
        return Cli.DONE;
    }
}
