package windroom.studies.connection;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.collect.Lists;
import windroom.engine.StudyInputs;
import windroom.grid.Names;
import windroom.grid.Request;
import windroom.result.ChartSpec;
import windroom.result.Field;
import windroom.result.Letter;
import windroom.result.Proposals;
import windroom.result.Result;
import windroom.result.ResultParts;
import windroom.result.Table;
import windroom.result.Value;
import windroom.studies.connection.check.BuiltOffers;
import windroom.text.Notice;
import windroom.text.Numbers;
import windroom.text.Words;

/** The answers to all the requests of the register as a result. */
final class RegisterReport {

    private final StudyInputs inputs;
    private final List<Queue.Turn> rows;
    private final List<Answer> answers;
    private final Names names;
    private final BuiltOffers built;

    RegisterReport(StudyInputs inputs, List<Queue.Turn> rows, BuiltOffers built) {
        this.built = built;
        this.inputs = inputs;
        this.rows = rows;
        answers = rows.stream().flatMap(row -> row.answer().stream()).toList();
        names = new Names(inputs.network());
    }

    Result result(List<Notice> warnings) {
        var parts = new ResultParts();
        Table requests = requests();
        parts.add(
                Field.number("assessed", "Requests", "", 0).is(rows.size()),
                Field.number("firmCount", "That break no criterion", "", 0)
                        .is(count(row -> row.is(Answer.Verdict.YES) || row.is(Answer.Verdict.NOT_CHECKED))),
                Field.number("requestedMw", "Requested", "MW", 2)
                        .is(rows.stream().mapToDouble(row -> row.request().mw()).sum()),
                Field.number("countedMw", "Counted against later ones", "MW", 2)
                        .is(rows.stream()
                                .filter(Queue.Turn::counts)
                                .mapToDouble(row -> row.request().mw())
                                .sum()),
                Field.money("worksCost", "Works found", inputs.currency())
                        .is(answers.stream()
                                .mapToDouble(Answer::reinforcementCost)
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
        built.addTo(parts);
        answers.stream()
                .findFirst()
                .ifPresent(first -> parts.add(first.assessed().exceededBeforehand()));
        List<Proposals.Scheme> schemes = VariantReport.addTo(parts, answers, inputs.currency());
        parts.add(shares());
        List<Letter> letters = rows.stream()
                .flatMap(
                        row -> row
                                .answer()
                                .flatMap(answer -> Letters.of(row.request(), answer, row.conditions(), true, inputs))
                                .stream())
                .toList();
        Result whole = parts.result(
                        headline(),
                        built.failure().map(Notice::text).orElse(""),
                        Lists.joined(
                                warnings,
                                AnswerWarnings.of(answers, inputs.network()),
                                built.failure().stream().toList()))
                .proposing(new Proposals(schemes, letters));
        return answers.isEmpty() ? parts.unsolved("No request can be assessed.", whole.notices()) : whole;
    }

    private long count(Predicate<Queue.Turn> test) {
        return rows.stream().filter(test).count();
    }

    private String headline() {
        List<String> kinds = new ArrayList<>();
        Map<String, Predicate<Queue.Turn>> tests = new LinkedHashMap<>();
        tests.put("can connect firmly", row -> row.is(Answer.Verdict.YES));
        tests.put("can connect (as far as could be checked)", row -> row.is(Answer.Verdict.NOT_CHECKED));
        tests.put("can connect with curtailment", row -> row.is(Answer.Verdict.FLEXIBLE));
        tests.put("can connect after reinforcement", row -> row.is(Answer.Verdict.REINFORCE));
        tests.put("cannot connect", row -> row.is(Answer.Verdict.NO));
        tests.put("cannot be assessed", row -> row.answer().isEmpty());
        tests.forEach((text, test) ->
                Stream.of(count(test)).filter(number -> number > 0).forEach(number -> kinds.add(number + " " + text)));
        return "Of " + Words.count(rows.size(), "request", "requests") + ", " + Words.list(kinds) + ".";
    }

    private Table requests() {
        return Table.of(
                "requests",
                "Requests",
                rows,
                Field.text("reference", "Reference")
                        .published()
                        .of(row -> row.request().id()),
                Field.text("status", "Status").of(row -> row.request().status().key()),
                Field.text("site", "Site")
                        .of(row -> Value.named(
                                row.request().site(), names.bus(row.request().site()))),
                Field.text("verdict", "Verdict")
                        .published()
                        .of(row ->
                                row.answer().map(answer -> answer.verdict().key).orElse("not assessed")),
                Field.number("requestMw", "Asked", "MW", 2)
                        .published()
                        .of(row -> row.request().mw()),
                Field.number("firmMw", "Firm now", "MW", 2)
                        .published()
                        .of(row -> row.answer()
                                .map(answer -> answer.assessed().firm().mw())
                                .orElse(null)),
                Field.number("curtailedPercent", "Curtailed", "%", 1)
                        .published()
                        .of(row ->
                                row.answer().flatMap(Answer::curtailedPercent).orElse(null)),
                Field.money("cost", "Cost", inputs.currency())
                        .published()
                        .of(row -> row.answer()
                                .filter(answer -> answer.verdict() != Answer.Verdict.NO)
                                .map(Answer::cost)
                                .orElse(null)),
                Field.money("reinforcement", "Of it, reinforcement", inputs.currency())
                        .of(row -> row.answer().map(Answer::reinforcementCost).orElse(null)),
                Field.text("counts", "Counts against later ones").published().of(row -> row.counts()),
                Field.text("technology", "Technology")
                        .of(row -> row.request().technology().key()),
                Field.text("applicant", "Applicant").of(row -> row.request().applicant()),
                Field.text("reason", "Stopped by")
                        .of(row -> Words.capitalised(row.answer()
                                .map(answer -> answer.assessed().firm().reason())
                                .orElse(row.trouble()))),
                Field.number("offeredFirmMw", "Offered as firm", "MW", 2)
                        .published()
                        .of(row -> row.answer().map(Answer::offeredFirmMw).orElse(null)),
                Field.text("works" + Field.LIST, "Works that it needs")
                        .forScriptsOnly()
                        .of(row -> Stream.concat(
                                        row.answer().flatMap(Answer::works).stream()
                                                .flatMap(variant -> variant.texts().stream()),
                                        row.conditions().stream().map(Queue.Promised::text))
                                .collect(joining("\n"))));
    }

    /** Each work that later offers build on, divided among all that need it by their MW. */
    private Table shares() {
        List<List<Value>> shares = new ArrayList<>();
        for (Queue.Turn owner : rows) {
            owner.answer()
                    .flatMap(Answer::works)
                    .ifPresent(variant -> IntStream.range(0, variant.scheme().size())
                            .forEach(step -> {
                                PricedWork measure = variant.scheme().get(step);
                                var work = new Queue.Promised(
                                        owner.request().id(),
                                        measure.work(),
                                        variant.texts().get(step),
                                        owner.request().year());
                                List<Request> users = rows.stream()
                                        .filter(row -> row.equals(owner)
                                                || (row.counts()
                                                        && row.conditions().contains(work)))
                                        .map(Queue.Turn::request)
                                        .toList();
                                double totalMw =
                                        users.stream().mapToDouble(Request::mw).sum();
                                users.stream()
                                        .filter(any -> users.size() > 1)
                                        .forEach(user -> shares.add(Table.row(
                                                user.id(),
                                                100 * user.mw() / totalMw,
                                                Numbers.tidy(measure.cost() * user.mw() / totalMw),
                                                measure.cost(),
                                                Words.capitalised(work.text()))));
                            }));
        }
        return new Table(
                "shares",
                "Shared works",
                List.of(
                        Field.text("reference", "Reference"),
                        Field.number("percent", "Its share", "%", 1),
                        Field.money("share", "It pays", inputs.currency()),
                        Field.money("cost", "Of the work's", inputs.currency()),
                        Field.text("work", "Work")),
                shares);
    }
}
