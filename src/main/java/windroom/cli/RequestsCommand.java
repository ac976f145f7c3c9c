package windroom.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import windroom.edit.PipelineEdits;
import windroom.engine.Study;
import windroom.engine.StudyInputs;
import windroom.grid.Request;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.register.RegisterReader;
import windroom.project.Project;
import windroom.studies.connection.ConnectionStudy;
import windroom.studies.connection.RegisterStudy;
import windroom.text.Words;

@Command(
        name = "requests",
        sortOptions = false,
        description =
                "Assesses the register of connection requests, each after those ahead of it. The project file is not changed.")
final class RequestsCommand extends NetworkCommand {
    @Option(
            names = "--register",
            paramLabel = "FILE",
            description = "A table of requests, read on top of the project's own.")
    @Nullable
    Path register;

    @Option(names = "--request", paramLabel = "REF", description = "Only this request, in full, at its own site.")
    @Nullable
    String reference;

    @Option(names = "--find-options", description = "With --request: propose other connection points too.")
    boolean findsOptions;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write the tables, a PDF report, and an offer letter for each request.")
    @Nullable
    Path out;

    @Mixin
    NetworksOption networks = new NetworksOption();

    @Override
    void solved(Study study, StudyInputs inputs) {
        networks.write(study.kind(), study, inputs, 1, spec, progress().quiet(), warning -> warn(List.of(warning)));
    }

    @Override
    Project prepared(Project project) {
        if (register == null) {
            return project;
        }
        RegisterReader.Read read = RegisterReader.read(register, project.network());
        warnOfFile(read.warnings());
        return PipelineEdits.importing(project, read.requests());
    }

    @Override
    Study study(Project project) {
        Require.that(reference != null || !findsOptions, "--find-options", "needs --request");
        var all = (RegisterStudy) PipelineEdits.registerStudy(project).study();
        String wanted = reference;
        if (wanted == null) {
            List<Request> requests = project.network().pipeline().requests();
            if (out != null && !requests.isEmpty() && requests.stream().noneMatch(Request::isQueued)) {
                // The study will refuse an empty queue, but the last letters must still go.
                OutputOption.open(out, spec, network).removeOthers();
            }
            return all;
        }
        Request request = project.network()
                .pipeline()
                .request(wanted)
                .orElseThrow(() -> new BadInput("--request", "the register has no request " + Words.quoted(wanted)));
        ConnectionStudy own = all.each().of(request, project.network());
        return findsOptions ? own.proposing(request.site(), request.lengthKm(), project.inputs(), progress()) : own;
    }

    /** The whole queue has a letter for every request that still stands. */
    @Override
    boolean outdatesOtherResults() {
        return reference == null;
    }

    @Override
    Optional<Path> folder() {
        return Optional.ofNullable(out);
    }

    @Override
    boolean takesItAsStored() {
        return false;
    }
}
