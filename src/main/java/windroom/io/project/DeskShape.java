package windroom.io.project;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import windroom.grid.Branch;
import windroom.grid.Desk;
import windroom.grid.LineType;
import windroom.grid.PlannedWork;
import windroom.grid.Reinforcement;
import windroom.grid.Request;
import windroom.grid.TransformerType;

/** The stored shape of the register, the planned works and the catalogue of equipment. */
final class DeskShape {
    private DeskShape() {}

    /** The catalogue is always written, so that a later version's other defaults change no project. */
    static Entry write(Desk desk) {
        return new Entry()
                .objectsIfAny(
                        "requests",
                        desk.requests(),
                        request -> new Entry()
                                .put("reference", request.id())
                                .unlessEmpty("applicant", request.applicant())
                                .put("site", request.site())
                                .put("mw", request.mw())
                                .put("technology", request.technology())
                                .unlessEmpty("date", Objects.toString(request.date(), ""))
                                .put("status", request.status())
                                .unless(0, "lengthKm", request.lengthKm()))
                .objectsIfAny(
                        "works",
                        desk.works(),
                        planned -> new Entry()
                                .put("name", planned.id())
                                .unless(true, "on", planned.on())
                                .put("kind", planned.work().kind())
                                .put("element", planned.work().element())
                                .unlessEmpty("type", planned.work().type())
                                .unless(0, "size", planned.work().size())
                                .unless(0, "cost", planned.cost()))
                .objects(
                        "conductors",
                        desk.conductors(),
                        type -> new Entry()
                                .put("name", type.name())
                                .put("kind", type.kind())
                                .put("nominalKv", type.nominalKv())
                                .put("rOhmPerKm", type.ohmPerKm())
                                .put("xOhmPerKm", type.reactanceOhmPerKm())
                                .put("nanofaradPerKm", type.nanofaradPerKm())
                                .put("ratingA", type.amperes())
                                .put("costPerKm", type.costPerKm()))
                .objects(
                        "transformers",
                        desk.transformers(),
                        type -> new Entry()
                                .put("name", type.id())
                                .put("highKv", type.highKv())
                                .put("ratingMva", type.mva())
                                .put("ukPercent", type.ukPercent())
                                .put("rPercent", type.resistancePercent())
                                .put("cost", type.cost()));
    }

    static Desk read(Stored in) {
        return new Desk(
                in.objectsIfAny(
                        "requests",
                        request -> new Request(
                                request.text("reference"),
                                request.textOrEmpty("applicant"),
                                request.text("site"),
                                request.number("mw"),
                                request.choice("technology", Request.Technology.values()),
                                request.optional("date", DeskShape::date).orElse(null),
                                request.choice("status", Request.Status.values(), Request.Status.OPEN),
                                request.number("lengthKm", 0))),
                in.objectsIfAny(
                        "works",
                        planned -> new PlannedWork(
                                planned.text("name"),
                                planned.flag("on", true),
                                new Reinforcement(
                                        planned.choice("kind", Reinforcement.Kind.values()),
                                        planned.text("element"),
                                        planned.textOrEmpty("type"),
                                        planned.number("size", 0)),
                                planned.number("cost", 0))),
                in.optional("conductors", all -> all.list(item -> item.object(DeskShape::conductor)))
                        .orElse(LineType.STANDARD),
                in.optional("transformers", all -> all.list(item -> item.object(DeskShape::transformer)))
                        .orElse(TransformerType.STANDARD));
    }

    private static LineType conductor(Stored in) {
        return new LineType(
                in.text("name"),
                in.choice("kind", Branch.Kind.values()),
                in.number("nominalKv"),
                in.number("rOhmPerKm"),
                in.number("xOhmPerKm"),
                in.number("nanofaradPerKm"),
                in.number("ratingA"),
                in.number("costPerKm"));
    }

    private static TransformerType transformer(Stored in) {
        return new TransformerType(
                in.text("name"),
                in.number("highKv"),
                in.number("ratingMva"),
                in.number("ukPercent"),
                in.number("rPercent"),
                in.number("cost"));
    }

    private static LocalDate date(Stored in) {
        try {
            return LocalDate.parse(in.text());
        } catch (DateTimeParseException failure) {
            throw in.fault("must be a date such as 2026-01-31");
        }
    }
}
