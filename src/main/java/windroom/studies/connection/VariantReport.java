package windroom.studies.connection;

import java.util.List;
import java.util.stream.Stream;
import windroom.grid.Offer;
import windroom.grid.Reinforcement;
import windroom.result.ChartSpec;
import windroom.result.Field;
import windroom.result.Proposals;
import windroom.result.ResultParts;
import windroom.result.Table;
import windroom.text.Words;

/** The reinforcements of a result as tables. */
final class VariantReport {

    private VariantReport() {}

    /** Returns them as schemes that can be planned. */
    static List<Proposals.Scheme> addTo(ResultParts parts, List<Summary> answers, String currency) {
        List<Summary.Scheme> rows =
                answers.stream().flatMap(answer -> answer.schemes().stream()).toList();
        parts.add(Table.of(
                "variants",
                "Reinforcements",
                rows,
                Field.text("variant", "Variant").of(row -> row.proposed().name()),
                Field.number("firmMw", "Firm with it", "MW", 2).of(Summary.Scheme::firmMw),
                Field.money("cost", "Reinforcement", currency)
                        .of(row -> row.proposed().cost()),
                Field.money("total", "With the connection", currency)
                        .of(row -> row.proposed().cost() + row.connectionCost()),
                Field.text("works", "Works").of(Summary.Scheme::text),
                Field.text("rank", "Rank").of(Summary.Scheme::rank)));
        List<Proposals.Scheme> schemes =
                rows.stream().map(Summary.Scheme::proposed).toList();
        record Step(String variant, Reinforcement work, Offer.Work priced) {}
        parts.add(Table.of(
                "works",
                "Works",
                schemes.stream()
                        .flatMap(scheme -> scheme.works().stream().map(own -> new Step(scheme.name(), own.work(), own)))
                        .toList(),
                Field.text("variant", "Variant").of(Step::variant),
                Field.text("kind", "Kind").of(step -> step.work.kind().key()),
                Field.text("element", "Element").of(step -> step.work.element()),
                Field.number("size", "New rating", "", Field.BRIEF)
                        .of(step -> step.work.size() != 0 || step.work.kind() == Reinforcement.Kind.TAP
                                ? step.work.size()
                                : null),
                Field.money("cost", "Cost", currency).of(step -> step.priced.cost()),
                Field.text("text", "Work").of(step -> Words.capitalised(step.priced.text())),
                Field.text("type", "Type").of(step -> step.work.type())));
        return schemes;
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
}
