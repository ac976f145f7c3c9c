package windroom.edit;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.edit.Attribute.Role;
import windroom.grid.Branch;
import windroom.grid.LineType;
import windroom.grid.PlannedWork;
import windroom.grid.Reinforcement;
import windroom.grid.Request;
import windroom.grid.TransformerType;
import windroom.input.BadInput;
import windroom.text.Keyed;
import windroom.text.Words;

/** The columns of the register, the planned works and the catalogue. */
final class PipelineAttributes {
    private PipelineAttributes() {}

    static List<Attribute<Request>> ofRequests() {
        return List.of(
                Attribute.text("Reference", Request::id, Request::withId),
                Attribute.text("Applicant", Request::applicant, Request::withApplicant),
                Attribute.text("Site", Request::site, Request::withSite).as(Role.BUS),
                Attribute.number("Power", "MW", Request::mw, Request::withMw),
                Attribute.choice(
                        "Technology",
                        List.of(Request.Technology.values()),
                        Keyed::key,
                        Request::technology,
                        Request::withTechnology),
                Attribute.<Request>text(
                        "Date",
                        request -> Objects.toString(request.date(), ""),
                        (request, text) -> request.withDate(date(text))),
                Attribute.choice(
                        "Status", List.of(Request.Status.values()), Keyed::key, Request::status, Request::withStatus),
                Attribute.optional("Own line", "km", 0, Request::lengthKm, Request::withLengthKm));
    }

    private static @Nullable LocalDate date(String text) {
        try {
            return text.isEmpty() ? null : LocalDate.parse(text);
        } catch (DateTimeParseException failure) {
            throw new BadInput("", "write the date as 2026-01-31, not " + Words.quoted(text));
        }
    }

    static List<Attribute<PlannedWork>> ofWorks() {
        Stream<Attribute<Reinforcement>> own = Stream.of(
                Attribute.choice(
                        "Kind",
                        Stream.of(Reinforcement.Kind.values())
                                .filter(Reinforcement.Kind::changesTheNetwork)
                                .toList(),
                        Keyed::key,
                        Reinforcement::kind,
                        Reinforcement::withKind),
                Attribute.text("Element", Reinforcement::element, Reinforcement::withElement)
                        .as(Role.WORKED_ON),
                Attribute.text("Type, or branch closed", Reinforcement::type, Reinforcement::withType)
                        .as(Role.WORK_TYPE),
                Attribute.number("Rating or setting", "", Reinforcement::size, Reinforcement::withSize));
        return Stream.of(
                        Stream.of(Attribute.flag("On", PlannedWork::on, PlannedWork::withOn)),
                        own.map(attribute -> attribute.within(PlannedWork::work, PlannedWork::withWork)),
                        Stream.of(Attribute.optional("Cost", "", 0, PlannedWork::cost, PlannedWork::withCost)))
                .reduce(Stream.of(Attribute.text("Work", PlannedWork::id, PlannedWork::withId)), Stream::concat)
                .toList();
    }

    static List<Attribute<LineType>> ofConductors() {
        return List.of(
                Attribute.text("Conductor", LineType::name, LineType::withName),
                Attribute.choice(
                        "Kind",
                        List.of(Branch.Kind.CABLE, Branch.Kind.LINE),
                        Keyed::key,
                        LineType::kind,
                        LineType::withKind),
                Attribute.number("Level", "kV", LineType::nominalKv, LineType::withNominalKv),
                Attribute.number("R", "Ω/km", LineType::ohmPerKm, LineType::withOhmPerKm),
                Attribute.number("X", "Ω/km", LineType::reactanceOhmPerKm, LineType::withReactanceOhmPerKm),
                Attribute.number("C", "nF/km", LineType::nanofaradPerKm, LineType::withNanofaradPerKm),
                Attribute.number("Rating", "A", LineType::amperes, LineType::withAmperes),
                Attribute.number("Cost per km", "", LineType::costPerKm, LineType::withCostPerKm));
    }

    static List<Attribute<TransformerType>> ofTransformers() {
        return List.of(
                Attribute.text("Transformer", TransformerType::id, TransformerType::withId),
                Attribute.number("Higher voltage", "kV", TransformerType::highKv, TransformerType::withHighKv),
                Attribute.number("Rating", "MVA", TransformerType::mva, TransformerType::withMva),
                Attribute.number("uk", "%", TransformerType::ukPercent, TransformerType::withUkPercent),
                Attribute.number("R", "%", TransformerType::resistancePercent, TransformerType::withResistancePercent),
                Attribute.number("Cost", "", TransformerType::cost, TransformerType::withCost));
    }
}
