package windroom.study;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import windroom.grid.Outage;
import windroom.operation.BusCapacity;
import windroom.operation.CapacityMapper;
import windroom.text.Words;

/** What stops more at a bus, as every map tells it. */
public final class LimitColumns {
    public static final String KIND = "limitedBy.kind";

    public static final List<Field> FIELDS = List.of(
            Field.text(KIND, "Kind of limit").published(),
            Field.text("limitedBy.element", "Element").forScriptsOnly(),
            Field.text("limitedBy.case", "Case").forScriptsOnly(),
            Field.text("limitedBy.outage", "Outage").forScriptsOnly(),
            Field.text("limitedBy.closed", "Closed").forScriptsOnly(),
            Field.text("atMost", "Only an upper bound").forScriptsOnly());

    private LimitColumns() {}

    public static List<Value> cells(BusCapacity bus) {
        Outage outage = bus.situation().outage();
        return Table.row(
                bus.limit().kind().key(),
                bus.limit().element(),
                bus.caseKey(),
                bus.situation().isIntact() ? null : outage.id(),
                outage.closed().isEmpty() ? null : String.join(";", outage.closed()),
                bus.unratedCarrier() != null);
    }

    /** The limits that are exceeded before anything is added. */
    public static Table exceeded(CapacityMapper mapper) {
        return new Table(
                "exceeded",
                "Already exceeded",
                List.of(
                        Field.text("element", "Element").published(),
                        Field.text("kind", "Kind of limit").published(),
                        Field.number("value", "Value", "", 3).published(),
                        Field.number("limit", "Limit", "", 3).published(),
                        Field.number("margin", "Margin", "", 3).published(),
                        Field.text("unit", "Unit").published(),
                        Field.text("case", "Case").published()),
                mapper.exceeded().stream()
                        .map(one -> Table.row(
                                Value.named(one.limit().element(), Words.capitalised(one.element())),
                                one.limit().kind().key(),
                                one.value(),
                                one.bound(),
                                one.margin(),
                                one.limit().kind().unit(),
                                Words.capitalised(mapper.situations.caseText(one.situation()))))
                        .toList());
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
