package windroom.io.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import windroom.input.BadInput;
import windroom.io.JsonText;
import windroom.project.NamedStudy;
import windroom.project.UnknownStudy;
import windroom.studies.capacity.CapacityStudy;
import windroom.studies.connection.ConnectionStudy;
import windroom.studies.connection.RegisterStudy;
import windroom.studies.hosting.HostingStudy;
import windroom.studies.hourlymap.HourlyMapStudy;
import windroom.studies.map.MapStudy;
import windroom.studies.market.MarketStudy;
import windroom.studies.portfolio.PortfolioStudy;
import windroom.studies.sweep.SweepStudy;
import windroom.studies.year.YearStudy;
import windroom.study.Adopted;
import windroom.study.FrontStudy;
import windroom.study.Study;
import windroom.study.StudyType;

/** The stored shape of a study: {@code {name, kind, settings, result}}. */
final class StudyShape {
    /** How one type's settings are read and written. */
    private record Shape(BiFunction<Stored, Migration, Study> reader, Function<Study, Entry> writer) {
        static <S extends Study> Optional<Shape> of(
                Class<S> type, Function<Stored, Study> reader, Function<S, Entry> writer) {
            return Optional.of(new Shape((in, migration) -> reader.apply(in), writer.compose(type::cast)));
        }
    }

    /** Brings the settings of a kind of study from the file's format to today's. */
    @FunctionalInterface
    interface Migration {
        Stored apply(StudyType type, Stored settings);
    }

    private StudyShape() {}

    /** Empty for a study that only a command runs, and that no project holds. */
    private static Optional<Shape> shape(StudyType type) {
        return switch (type) {
            case CAPACITY -> Shape.of(CapacityStudy.class, PlanShape::read, PlanShape::write);
            case MAP -> Shape.of(MapStudy.class, MapShape::read, MapShape::write);
            case HOSTING -> Shape.of(HostingStudy.class, HostingShape::read, HostingShape::write);
            case MARKET -> Shape.of(MarketStudy.class, MarketShape::read, MarketShape::write);
            case PORTFOLIO -> Shape.of(PortfolioStudy.class, PortfolioShape::read, PortfolioShape::write);
            case CONNECTION -> Shape.of(ConnectionStudy.class, ConnectionShape::read, ConnectionShape::write);
            case REGISTER -> Shape.of(RegisterStudy.class, ConnectionShape::readRegister, ConnectionShape::write);
            case YEAR -> Shape.of(YearStudy.class, YearShape::readYear, YearShape::write);
            case HOURLY_MAP -> Shape.of(HourlyMapStudy.class, YearShape::readMap, YearShape::write);
            case SWEEP -> Optional.of(new Shape(StudyShape::readSweep, sweep -> writeSweep((SweepStudy) sweep)));
            case POWER_FLOW, OPF, FAULTS, UNKNOWN -> Optional.empty();
        };
    }

    static Entry write(NamedStudy named) {
        var out = new Entry();
        if (named.study() instanceof UnknownStudy unknown) {
            out.node.setAll((ObjectNode) JsonText.parse(unknown.storedJson()));
            return out.put("name", named.name());
        }
        return out.put("name", named.name())
                .put("kind", named.study().kind())
                .put("settings", settings(named.study()))
                .unlessNull("result", named.run(), ResultShape::write);
    }

    static NamedStudy read(Stored in, Migration migration) {
        String kind = in.text("kind");
        String innermost = StudyType.of(kind) == StudyType.SWEEP
                ? in.node.at("/settings/base/kind").asText(kind)
                : kind;
        if (shape(StudyType.of(innermost)).isEmpty()) {
            return new NamedStudy(in.text("name"), new UnknownStudy(kind, in.verbatim()), null);
        }
        Study study = readStudy(in, "study " + in.text("name"), migration);
        return new NamedStudy(
                in.text("name"),
                study,
                in.optional("result", result -> result.object(ResultShape::read))
                        .orElse(null));
    }

    private static Study readStudy(Stored in, String place, Migration migration) {
        StudyType type = StudyType.of(in.text("kind"));
        Shape shape = shape(type).orElseThrow(() -> new BadInput(place, "is of a kind that Windroom does not know"));
        return migration
                .apply(type, in.get("settings"))
                .object(settings ->
                        BadInput.inside(place, () -> withAdopted(shape.reader.apply(settings, migration), settings)));
    }

    private static Study withAdopted(Study study, Stored settings) {
        return study instanceof FrontStudy front
                ? front.adopting(settings.objectOrNull(
                        "adopted",
                        plan -> new Adopted(
                                plan.objects(
                                        "sites",
                                        site -> new Adopted.Site(
                                                site.text("bus"), site.text("turbine"), site.whole("count"))),
                                plan.optional("terms", terms -> terms.map(Stored::number))
                                        .orElse(Map.of()))))
                : study;
    }

    /** Refuses settings that make no study. */
    static Study withSettings(Study study, JsonNode settings) {
        try {
            return readStudy(
                    new Stored(new Entry().put("kind", study.kind()).put("settings", settings).node, ""),
                    "",
                    (type, same) -> same);
        } catch (Stored.Fault fault) {
            throw fault.input;
        }
    }

    private static Study readSweep(Stored in, Migration migration) {
        return new SweepStudy(
                        in.get("base").object(base -> readStudy(base, "its base", migration)),
                        in.objects(
                                "vary",
                                span -> new SweepStudy.Span(
                                        span.text("setting"), span.number("from"), span.number("to"))),
                        in.whole("points"))
                .checked();
    }

    static Entry settings(Study study) {
        return ownSettings(study)
                .unlessNull("adopted", study instanceof FrontStudy front ? front.adopted() : null, plan -> {
                    var terms = new Entry();
                    plan.terms().forEach(terms::put);
                    return new Entry()
                            .objects(
                                    "sites",
                                    plan.sites(),
                                    site -> new Entry()
                                            .put("bus", site.bus())
                                            .put("turbine", site.turbine())
                                            .put("count", site.count()))
                            .put("terms", terms);
                });
    }

    private static Entry ownSettings(Study study) {
        return shape(study.type())
                .orElseThrow(() -> new IllegalArgumentException("No project holds a study of kind " + study.kind()))
                .writer
                .apply(study);
    }

    private static Entry writeSweep(SweepStudy sweep) {
        return new Entry()
                .put("base", new Entry().put("kind", sweep.base().kind()).put("settings", settings(sweep.base())))
                .objects(
                        "vary",
                        sweep.spans(),
                        span -> new Entry()
                                .put("setting", span.key())
                                .put("from", span.from())
                                .put("to", span.to()))
                .put("points", sweep.points());
    }
}
