package windroom.studies.connection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import windroom.grid.Reinforcement;
import windroom.result.ChartSpec;
import windroom.result.Field;
import windroom.result.Result;
import windroom.result.ResultParts;
import windroom.result.Table;
import windroom.result.Value;
import windroom.text.Keyed;
import windroom.text.Words;

/** The reinforcements of a result as tables, and read back from them. */
public final class VariantReport {
    private static final String BETWEEN = ", variant ";

    /** One work of a variant, with its words and its cost. */
    public record Item(Reinforcement work, String text, double cost) {}

    /** A variant as a result holds it. The option is called by the name that is stored. */
    public record Stored(String name, String option, List<Item> items) {
        public List<Reinforcement> works() {
            return items.stream().map(Item::work).toList();
        }
    }

    private VariantReport() {}

    static void addTo(ResultParts parts, List<Answer> answers, String currency) {
        List<List<Value>> variants = new ArrayList<>();
        List<List<Value>> works = new ArrayList<>();
        for (Answer answer : answers) {
            for (Variant variant : answer.variants()) {
                int number = 1 + answer.variants().indexOf(variant);
                String name = answer.option().name() + BETWEEN + number;
                variants.add(Table.row(
                        name,
                        variant.assessed().firm().mw(),
                        variant.cost(),
                        variant.cost() + answer.option().cost(),
                        variant.text(),
                        number > 1
                                ? "Another way"
                                : answer.reinforcing().triedAll()
                                        ? "The cheapest: every cheaper combination fails"
                                        : "The cheapest found"));
                for (int step = 0; step < variant.scheme().size(); step++) {
                    PricedWork measure = variant.scheme().get(step);
                    Reinforcement work = measure.work();
                    works.add(Table.row(
                            name,
                            work.kind().key(),
                            work.element(),
                            work.size() != 0 || work.kind() == Reinforcement.Kind.TAP ? work.size() : null,
                            measure.cost(),
                            Words.capitalised(variant.texts().get(step)),
                            work.type()));
                }
            }
        }
        parts.add(new Table(
                        "variants",
                        "Reinforcements",
                        List.of(
                                Field.text("variant", "Variant"),
                                Field.number("firmMw", "Firm with it", "MW", 2),
                                Field.money("cost", "Reinforcement", currency),
                                Field.money("total", "With the connection", currency),
                                Field.text("works", "Works"),
                                Field.text("rank", "Rank")),
                        variants))
                .add(new Table(
                        "works",
                        "Works",
                        List.of(
                                Field.text("variant", "Variant"),
                                Field.text("kind", "Kind"),
                                Field.text("element", "Element"),
                                Field.number("size", "New rating", "", Field.BRIEF),
                                Field.money("cost", "Cost", currency),
                                Field.text("text", "Work"),
                                Field.text("type", "Type")),
                        works));
    }

    /** What each sum buys, from nothing to the cheapest scheme that makes the request firm. */
    static void addFront(ResultParts parts, List<Answer> answers, String currency) {
        var table = new Table(
                "cost-front",
                "Cost against firm capacity",
                List.of(
                        Field.text("option", "Option"),
                        Field.money("cost", "With the connection", currency),
                        Field.number("firmMw", "Firm", "MW", 2),
                        Field.text("works", "Works")),
                answers.stream()
                        .flatMap(answer -> Stream.concat(
                                Stream.of(Table.row(
                                        answer.option().name(),
                                        answer.option().cost(),
                                        answer.assessed().firm().mw(),
                                        "None")),
                                Stream.concat(
                                                answer.reinforcing().front().stream(),
                                                answer.variants().stream().limit(1))
                                        .map(variant -> Table.row(
                                                answer.option().name(),
                                                answer.option().cost() + variant.cost(),
                                                variant.assessed().firm().mw(),
                                                variant.text()))))
                        .toList());
        if (table.rows().size() > answers.size()) {
            parts.add(
                    table,
                    ChartSpec.of(
                                    "Cost against firm capacity",
                                    "Each point is confirmed in every case and outage.",
                                    ChartSpec.Style.POINTS,
                                    table,
                                    "cost",
                                    "Firm capacity",
                                    "firmMw")
                            .splitBy("option")
                            .limitAt("Requested", answers.get(0).study().requestMw()));
        }
    }

    /** Empty for a result from before works had types, whose uprated cables could not be built. */
    public static List<Stored> variantsIn(Result result) {
        Map<String, Stored> variants = new LinkedHashMap<>();
        for (Table table : result.tables().stream()
                .filter(one -> one.key().equals("works") && one.has("type"))
                .toList()) {
            for (int row = 0; row < table.rows().size(); row++) {
                Value name = table.cell(row, "variant");
                variants.computeIfAbsent(
                                name.id(),
                                id -> new Stored(
                                        name.display(0), id.substring(0, id.lastIndexOf(BETWEEN)), new ArrayList<>()))
                        .items
                        .add(new Item(
                                new Reinforcement(
                                        Keyed.find(
                                                        Reinforcement.Kind.values(),
                                                        table.cell(row, "kind").id())
                                                .orElseThrow(),
                                        table.cell(row, "element").id(),
                                        table.cell(row, "type").id(),
                                        table.cell(row, "size") instanceof Value.Amount size ? size.value() : 0),
                                table.cell(row, "text").display(0),
                                table.cell(row, "cost").number()));
            }
        }
        return List.copyOf(variants.values());
    }
}
