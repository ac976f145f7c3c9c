package windroom.result;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import windroom.operation.firm.BusCapacity;
import windroom.operation.firm.CapacityMapper;
import windroom.text.Words;

/** What stops more at a bus, as every map tells it. */
public final class LimitColumns {
    public static final String EXCEEDED = "exceeded";
    public static final String KIND = "limitedBy.kind";

    private LimitColumns() {}

    public static <T> List<Table.Column<T>> of(Function<T, BusCapacity> found) {
        return Stream.<Table.Column<BusCapacity>>of(
                        Field.text(KIND, "Kind of limit")
                                .published()
                                .of(bus -> bus.limit().kind().key()),
                        Field.text("limitedBy.element", "Element")
                                .forScriptsOnly()
                                .of(bus -> bus.limit().element()),
                        Field.text("limitedBy.case", "Case").forScriptsOnly().of(BusCapacity::caseKey),
                        Field.text("limitedBy.outage", "Outage")
                                .forScriptsOnly()
                                .of(bus -> bus.situation().isIntact()
                                        ? null
                                        : bus.situation().outage().id()),
                        Field.text("limitedBy.closed", "Closed")
                                .forScriptsOnly()
                                .of(bus -> bus.situation().outage().closed().isEmpty()
                                        ? null
                                        : String.join(
                                                ";", bus.situation().outage().closed())),
                        Field.text("atMost", "Only an upper bound")
                                .forScriptsOnly()
                                .of(bus -> bus.unratedCarrier() != null))
                .map(column -> column.field().<T>of(item -> column.cell().apply(found.apply(item))))
                .toList();
    }

    /** The limits that are exceeded before anything is added. */
    public static Table exceeded(CapacityMapper mapper) {
        return Table.of(
                EXCEEDED,
                "Already exceeded",
                mapper.exceeded(),
                Field.text("element", "Element")
                        .published()
                        .of(one -> Value.named(one.limit().element(), Words.capitalised(one.element()))),
                Field.text("kind", "Kind of limit")
                        .published()
                        .of(one -> one.limit().kind().key()),
                Field.number("value", "Value", "", 3).published().of(one -> one.value()),
                Field.number("limit", "Limit", "", 3).published().of(one -> one.bound()),
                Field.number("margin", "Margin", "", 3).published().of(one -> one.margin()),
                Field.text("unit", "Unit")
                        .published()
                        .of(one -> one.limit().kind().unit()),
                Field.text("case", "Case")
                        .published()
                        .of(one -> Words.capitalised(mapper.situations.caseText(one.situation()))));
    }

    /** Of a map in which no bus has an answer. */
    public static String whyNone(List<BusCapacity> unsolved) {
        return unsolved.isEmpty()
                ? "The network has no bus but the slack."
                : "No bus could be mapped: " + unsolved.get(0).reason() + ".";
    }

    /** The one limit that stops them all, or else each kind of limit with its count of buses. */
    public static String inWords(List<BusCapacity> solved) {
        if (solved.stream().map(BusCapacity::limit).distinct().count() == 1) {
            return solved.get(0).limit().text();
        }
        return Words.list(solved.stream()
                .collect(Collectors.groupingBy(bus -> bus.limit().kind(), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Comparator.comparingLong(kind -> -kind.getValue()))
                .map(kind ->
                        kind.getKey().key().replace('-', ' ') + " at " + Words.count(kind.getValue(), "bus", "buses"))
                .toList());
    }
}
