package windroom.studies.connection;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.collect.Lists;
import windroom.engine.StudyInputs;
import windroom.grid.Names;
import windroom.grid.Offer;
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
    private final List<Summary> answers;
    private final Names names;
    private final BuiltOffers built;

    RegisterReport(StudyInputs inputs, List<Queue.Turn> rows, BuiltOffers built) {
        this.built = built;
        this.inputs = inputs;
        this.rows = rows;
        answers = rows.stream().flatMap(row -> row.answer().stream()).toList();
        names = new Names(inputs.network());
    }

    Result result(Optional<Table> exceeded, List<Notice> warnings) {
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
                                .mapToDouble(Summary::reinforcementCost)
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
        exceeded.ifPresent(parts::add);
        List<Proposals.Scheme> schemes = VariantReport.addTo(parts, answers, inputs.currency());
        parts.add(shares());
        List<Letter> letters =
                rows.stream().flatMap(row -> row.letter().stream()).toList();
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
                        .of(row -> row.request().askedMw()),
                Field.number("firmMw", "Firm now", "MW", 2).published().of(answered(Summary::firmMw)),
                Field.number("curtailedPercent", "Curtailed", "%", 1)
                        .published()
                        .of(answered(answer -> answer.curtailedPercent().orElse(Double.NaN))),
                Field.money("cost", "Cost", inputs.currency())
                        .published()
                        .of(answered(answer -> answer.verdict() == Answer.Verdict.NO ? Double.NaN : answer.cost())),
                Field.money("reinforcement", "Of it, reinforcement", inputs.currency())
                        .of(answered(Summary::reinforcementCost)),
                Field.text("counts", "Counts against later ones").published().of(Queue.Turn::counts),
                Field.text("technology", "Technology")
                        .of(row -> row.request().technology().key()),
                Field.text("applicant", "Applicant").of(row -> row.request().applicant()),
                Field.text("reason", "Stopped by")
                        .of(row -> Words.capitalised(
                                row.answer().map(Summary::reason).orElse(row.trouble()))),
                Field.number("offeredFirmMw", "Offered as firm", "MW", 2)
                        .published()
                        .of(answered(Summary::offeredFirmMw)),
                Field.text("works" + Field.LIST, "Works that it needs")
                        .forScriptsOnly()
                        .of(row -> Stream.concat(
                                        row.answer().stream()
                                                .flatMap(answer -> answer.works().stream())
                                                .map(Offer.Work::text),
                                        row.conditions().stream().map(Queue.Promised::text))
                                .collect(joining("\n"))));
    }

    private static Function<Queue.Turn, @Nullable Object> answered(ToDoubleFunction<Summary> figure) {
        return row -> row.answer().map(figure::applyAsDouble).orElse(null);
    }

    /** Each work that later offers build on, divided among all that need it by their MW. */
    private Table shares() {
        record Share(String reference, double share, Offer.Work work) {}
        List<Share> shares = new ArrayList<>();
        for (Queue.Turn owner : rows) {
            for (Offer.Work work : owner.answer().map(Summary::works).orElse(List.of())) {
                var promised = new Queue.Promised(
                        owner.request().id(),
                        work.work(),
                        work.text(),
                        owner.request().year());
                List<Request> users = rows.stream()
                        .filter(row -> row.equals(owner)
                                || (row.counts() && row.conditions().contains(promised)))
                        .map(Queue.Turn::request)
                        .toList();
                double totalMw = users.stream().mapToDouble(Request::askedMw).sum();
                users.stream()
                        .filter(any -> users.size() > 1)
                        .forEach(user -> shares.add(new Share(user.id(), user.askedMw() / totalMw, work)));
            }
        }
        return Table.of(
                "shares",
                "Shared works",
                shares,
                Field.text("reference", "Reference").of(Share::reference),
                Field.number("percent", "Its share", "%", 1).of(own -> 100 * own.share),
                Field.money("share", "It pays", inputs.currency()).of(own -> Numbers.tidy(own.share * own.work.cost())),
                Field.money("cost", "Of the work's", inputs.currency()).of(own -> own.work.cost()),
                Field.text("work", "Work").of(own -> Words.capitalised(own.work.text())));
    }
}
