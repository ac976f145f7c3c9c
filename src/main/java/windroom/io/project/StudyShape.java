package windroom.io.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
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

/** The stored shape of a study: {@code {name, kind, settings, result}}. */
final class StudyShape {
    private static final Map<String, Function<Stored, Study>> READERS = Map.of(
            MapStudy.KIND,
            MapShape::read,
            CapacityStudy.KIND,
            PlanShape::read,
            HostingStudy.KIND,
            HostingShape::read,
            MarketStudy.KIND,
            MarketShape::read,
            PortfolioStudy.KIND,
            PortfolioShape::read,
            ConnectionStudy.KIND,
            ConnectionShape::read,
            RegisterStudy.KIND,
            ConnectionShape::readRegister,
            YearStudy.KIND,
            YearShape::readYear,
            HourlyMapStudy.KIND,
            YearShape::readMap);

    /** Brings the settings of a kind of study from the file's format to today's. */
    @FunctionalInterface
    interface Migration {
        Stored apply(String kind, Stored settings);
    }

    private StudyShape() {}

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
        String innermost =
                kind.equals(SweepStudy.KIND) ? in.node.at("/settings/base/kind").asText(MapStudy.KIND) : kind;
        if (!READERS.containsKey(innermost) && !innermost.equals(SweepStudy.KIND)) {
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
        String kind = in.text("kind");
        Function<Stored, Study> reader = READERS.getOrDefault(kind, sweep -> readSweep(sweep, migration));
        return migration
                .apply(kind, in.get("settings"))
                .object(settings -> BadInput.inside(place, () -> withAdopted(reader.apply(settings), settings)));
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
                    (kind, same) -> same);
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
        if (study instanceof SweepStudy sweep) {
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
        if (study instanceof ConnectionStudy request) {
            return ConnectionShape.write(request);
        }
        if (study instanceof RegisterStudy register) {
            return ConnectionShape.write(register);
        }
        if (study instanceof YearStudy year) {
            return YearShape.write(year);
        }
        if (study instanceof HourlyMapStudy map) {
            return YearShape.write(map);
        }
        if (study instanceof HostingStudy hosting) {
            return HostingShape.write(hosting);
        }
        if (study instanceof MarketStudy market) {
            return MarketShape.write(market);
        }
        if (study instanceof PortfolioStudy portfolio) {
            return PortfolioShape.write(portfolio);
        }
        return study instanceof MapStudy map
                ? MapShape.write(map)
                : study instanceof CapacityStudy plan ? PlanShape.write(plan) : new Entry();
    }
}
