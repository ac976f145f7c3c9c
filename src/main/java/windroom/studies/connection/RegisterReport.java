package windroom.studies.connection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import windroom.grid.Names;
import windroom.grid.Request;
import windroom.study.ChartSpec;
import windroom.study.Field;
import windroom.study.Result;
import windroom.study.ResultParts;
import windroom.study.StudyInputs;
import windroom.study.Table;
import windroom.study.Value;
import windroom.text.Numbers;
import windroom.text.Words;

/** The answers to all the requests of the register as a result. */
final class RegisterReport {
    /** A request with its answer, or with the reason why it has none. */
    record Row(Request request, boolean counts, String trouble, Optional<Answer> answer) {
        boolean is(Answer.Verdict verdict) {
            return answer.filter(found -> found.verdict() == verdict).isPresent();
        }
    }

    /** One request's need of one work. */
    private record Need(Request request, Measure measure, String text) {}

    private final StudyInputs inputs;
    private final List<Row> rows;
    private final List<Answer> answers;
    private final Names names;

    RegisterReport(StudyInputs inputs, List<Row> rows) {
        this.inputs = inputs;
        this.rows = rows;
        answers = rows.stream().flatMap(row -> row.answer.stream()).toList();
        names = new Names(inputs.network());
    }

    Result result(List<String> warnings) {
        var parts = new ResultParts();
        Table requests = requests();
        List<List<Need>> needs = needs();
        parts.add(
                Field.number("assessed", "Requests", "", 0).is(rows.size()),
                Field.number("firmCount", "That break no criterion", "", 0)
                        .is(count(row -> row.is(Answer.Verdict.YES) || row.is(Answer.Verdict.NOT_CHECKED))),
                Field.number("requestedMw", "Requested", "MW", 2)
                        .is(rows.stream().mapToDouble(row -> row.request.mw()).sum()),
                Field.number("countedMw", "Counted against later ones", "MW", 2)
                        .is(rows.stream()
                                .filter(Row::counts)
                                .mapToDouble(row -> row.request.mw())
                                .sum()),
                Field.number("worksCost", "Works found", inputs.currency(), 0)
                        .is(needs.stream()
                                .mapToDouble(same -> dearest(same).measure.cost())
                                .sum()));
        parts.add(
                requests,
                ChartSpec.of(
                        "Requested and firm power",
                        "In the order of the queue, each after those ahead that count.",
                        ChartSpec.Style.BARS,
                        requests,
                        "reference",
                        "Power",
                        "requestMw",
                        "firmMw"));
        VariantReport.addTo(parts, answers, inputs.currency());
        parts.add(shares(needs));
        Offers.addTo(parts, answers, names, inputs.currency());
        Result whole = parts.result(
                headline(),
                Stream.of(
                                warnings,
                                AnswerWarnings.of(answers, inputs.network()),
                                needs.size() < 2
                                        ? List.<String>of()
                                        : List.of(
                                                "The works of each request were found for it alone. Where several are to be built, plan those works and assess the queue again."))
                        .flatMap(List::stream)
                        .toList());
        return answers.isEmpty()
                ? new Result(
                        false,
                        "No request can be assessed.",
                        whole.figures(),
                        whole.tables(),
                        List.of(),
                        whole.warnings())
                : whole;
    }

    private long count(Predicate<Row> test) {
        return rows.stream().filter(test).count();
    }

    private String headline() {
        List<String> kinds = new ArrayList<>();
        Map<String, Predicate<Row>> tests = new LinkedHashMap<>();
        tests.put("can connect firmly", row -> row.is(Answer.Verdict.YES));
        tests.put("can connect (as far as could be checked)", row -> row.is(Answer.Verdict.NOT_CHECKED));
        tests.put("can connect with curtailment", row -> row.is(Answer.Verdict.FLEXIBLE));
        tests.put("can connect after reinforcement", row -> row.is(Answer.Verdict.REINFORCE));
        tests.put("cannot connect", row -> row.is(Answer.Verdict.NO));
        tests.put("cannot be assessed", row -> row.answer.isEmpty());
        tests.forEach((text, test) ->
                Stream.of(count(test)).filter(number -> number > 0).forEach(number -> kinds.add(number + " " + text)));
        return "Of " + Words.count(rows.size(), "request", "requests") + ", " + Words.list(kinds) + ".";
    }

    private Table requests() {
        return Table.of(
                "requests",
                "Requests",
                rows.size(),
                index -> {
                    Row row = rows.get(index);
                    Request request = row.request;
                    return Table.row(
                            request.id(),
                            request.status().key(),
                            Value.named(request.site(), names.bus(request.site())),
                            row.answer.map(answer -> answer.verdict().key).orElse("not assessed"),
                            request.mw(),
                            row.answer
                                    .map(answer -> answer.assessed().firm().mw())
                                    .orElse(null),
                            row.answer.flatMap(Answer::curtailedPercent).orElse(null),
                            row.answer
                                    .filter(answer -> answer.verdict() != Answer.Verdict.NO)
                                    .map(Answer::cost)
                                    .orElse(null),
                            row.answer.map(Answer::reinforcementCost).orElse(null),
                            row.counts,
                            request.technology().key(),
                            request.applicant(),
                            Words.capitalised(row.answer
                                    .map(answer -> answer.assessed().firm().reason())
                                    .orElse(row.trouble)));
                },
                Field.text("reference", "Reference").published(),
                Field.text("status", "Status"),
                Field.text("site", "Site"),
                Field.text("verdict", "Verdict").published(),
                Field.number("requestMw", "Asked", "MW", 2).published(),
                Field.number("firmMw", "Firm now", "MW", 2).published(),
                Field.number("curtailedPercent", "Curtailed", "%", 1).published(),
                Field.number("cost", "Cost", inputs.currency(), 0).published(),
                Field.number("reinforcement", "Of it, reinforcement", inputs.currency(), 0),
                Field.text("counts", "Counts against later ones").published(),
                Field.text("technology", "Technology"),
                Field.text("applicant", "Applicant"),
                Field.text("reason", "Stopped by"));
    }

    /** By the work. A plant's own control and its own feeder serve no one else. */
    private List<List<Need>> needs() {
        Map<String, List<Need>> byWork = new LinkedHashMap<>();
        for (Row row : rows) {
            row.answer.stream()
                    .flatMap(answer -> answer.variants().stream().limit(1))
                    .forEach(variant -> variant.scheme()
                            .forEach(measure -> byWork.computeIfAbsent(
                                            measure.slot() + " "
                                                    + (measure.work().kind().changesTheNetwork()
                                                            ? measure.work().branches()
                                                            : row.request.id()),
                                            any -> new ArrayList<>())
                                    .add(new Need(
                                            row.request,
                                            measure,
                                            variant.texts().get(variant.scheme().indexOf(measure))))));
        }
        return List.copyOf(byWork.values());
    }

    private static Need dearest(List<Need> same) {
        return same.stream()
                .max(Comparator.comparingDouble(need -> need.measure.cost()))
                .orElseThrow();
    }

    /** Of the largest size that any of them needs, by their MW. */
    private Table shares(List<List<Need>> needs) {
        return new Table(
                "shares",
                "Shared works",
                List.of(
                        Field.text("reference", "Reference"),
                        Field.number("percent", "Its share", "%", 1),
                        Field.number("share", "It pays", inputs.currency(), 0),
                        Field.number("cost", "Of the work's", inputs.currency(), 0),
                        Field.text("work", "Work")),
                needs.stream()
                        .filter(same -> same.size() > 1)
                        .flatMap(same -> {
                            double totalMw = same.stream()
                                    .mapToDouble(need -> need.request.mw())
                                    .sum();
                            Need largest = dearest(same);
                            return same.stream()
                                    .map(need -> Table.row(
                                            need.request.id(),
                                            100 * need.request.mw() / totalMw,
                                            Numbers.tidy(largest.measure.cost() * need.request.mw() / totalMw),
                                            largest.measure.cost(),
                                            Words.capitalised(largest.text)));
                        })
                        .toList());
    }
}
