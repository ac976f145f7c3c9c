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

/** The reinforcements of a result as tables. */
final class VariantReport {

    private VariantReport() {}

    private record Row(Answer answer, Variant variant) {
        int number() {
            return 1 + answer.variants().indexOf(variant);
        }

        String name() {
            return answer.option().name() + ", variant " + number();
        }
    }

    /** Returns them as schemes that can be planned. */
    static List<Proposals.Scheme> addTo(ResultParts parts, List<Answer> answers, String currency) {
        List<Row> rows = answers.stream()
                .flatMap(answer -> answer.variants().stream().map(variant -> new Row(answer, variant)))
                .toList();
        parts.add(Table.of(
                "variants",
                "Reinforcements",
                rows,
                Field.text("variant", "Variant").of(Row::name),
                Field.number("firmMw", "Firm with it", "MW", 2)
                        .of(row -> row.variant.assessed().firm().mw()),
                Field.money("cost", "Reinforcement", currency).of(row -> row.variant.cost()),
                Field.money("total", "With the connection", currency)
                        .of(row -> row.variant.cost() + row.answer.option().cost()),
                Field.text("works", "Works").of(row -> row.variant.text()),
                Field.text("rank", "Rank").of(VariantReport::rank)));
        record Step(String variant, Reinforcement work, Offer.Work priced) {}
        parts.add(Table.of(
                "works",
                "Works",
                rows.stream()
                        .flatMap(row -> row.variant.works().stream().map(own -> new Step(row.name(), own.work(), own)))
                        .toList(),
                Field.text("variant", "Variant").of(Step::variant),
                Field.text("kind", "Kind").of(step -> step.work.kind().key()),
                Field.text("element", "Element").of(step -> step.work.element()),
                Field.number("size", "New rating", "", Field.BRIEF)
                        .of(step -> step.work.size() != 0 || step.work.kind() == Reinforcement.Kind.TAP
                                ? step.work.size()
                                : null),
                Field.money("cost", "Cost", currency).of(step -> step.priced.cost()),
                Field.text("text", "Work").of(step -> step.priced.text()),
                Field.text("type", "Type").of(step -> step.work.type())));
        return rows.stream()
                .map(row -> new Proposals.Scheme(row.name(), row.answer.option().name(), row.variant.works()))
                .toList();
    }

    private static String rank(Row row) {
        Answer.Reinforcing found = row.answer.reinforcing();
        return found.promised()
                ? "As it was offered"
                : row.number() > 1
                        ? "Another way"
                        : found.triedAll() ? "The cheapest: every cheaper combination fails" : "The cheapest found";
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
