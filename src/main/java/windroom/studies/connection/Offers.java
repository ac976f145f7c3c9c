package windroom.studies.connection;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import windroom.economics.Finance;
import windroom.engine.Common;
import windroom.grid.Branch;
import windroom.grid.Names;
import windroom.grid.Network;
import windroom.grid.Reinforcement;
import windroom.grid.Request;
import windroom.grid.equipment.WindMachine;
import windroom.operation.Sharing;
import windroom.result.Field;
import windroom.result.Result;
import windroom.result.ResultParts;
import windroom.result.Table;
import windroom.result.Value;
import windroom.solver.Limit;
import windroom.studies.connection.check.ConnectionOption;
import windroom.studies.connection.check.Findings;
import windroom.studies.connection.check.Requirement;
import windroom.text.Numbers;
import windroom.text.Words;

/**
 * The wording of each offer letter, kept in the result as lines under headings. It is written for the applicant, and so
 * names no other applicant, and nothing of the network but the connection point.
 */
public final class Offers {
    public static final String TABLE = "offers";
    public static final String CONDITIONS = "Conditions";

    /** Its lines have no heading: they say who and what the letter is for. */
    public static final String OPENING = "";

    public static final String VALIDITY = "Valid for";

    /** A line without a label is a paragraph. */
    public record Line(String heading, String label, String text) {}

    /**
     * An answer as it is offered.
     *
     * @param conditions the works of earlier offers that it depends on
     * @param queued whether later offers rest on its verdict, so that no other choice is open to it
     */
    record Made(Answer answer, List<Queue.Promised> conditions, boolean queued) {}

    private final Made made;
    private final Network network;
    private final Answer answer;
    private final ConnectionStudy applicant;
    private final Names names;
    private final String currency;
    private final double requestMw;
    private final List<Line> lines = new ArrayList<>();

    private Offers(Made made, Network network, String currency) {
        this.made = made;
        this.network = network;
        answer = made.answer;
        names = new Names(network);
        this.currency = currency;
        applicant = answer.study();
        requestMw = answer.study().requestMw();
    }

    static void addTo(ResultParts parts, List<Made> offers, Network network, String currency) {
        parts.add(new Table(
                TABLE,
                "Offers",
                Stream.of("reference", "heading", "label", "text")
                        .map(key -> Field.text(key, Words.capitalised(key)).hidden())
                        .toList(),
                offers.stream()
                        .filter(made -> made.answer.assessed().firm().isSolved())
                        .flatMap(made -> new Offers(made, network, currency)
                                .written().stream()
                                        .map(line -> Table.row(
                                                made.answer.study().get(ConnectionTerm.REFERENCE),
                                                line.heading,
                                                line.label,
                                                line.text)))
                        .toList()));
    }

    /** By reference, which is empty for a request that has none. */
    public static Map<String, List<Line>> in(Result result) {
        Map<String, List<Line>> letters = new LinkedHashMap<>();
        for (List<Value> row : result.hasTable(TABLE) ? result.table(TABLE).rows() : List.<List<Value>>of()) {
            letters.computeIfAbsent(row.get(0).id(), any -> new ArrayList<>())
                    .add(new Line(row.get(1).id(), row.get(2).id(), row.get(3).id()));
        }
        return letters;
    }

    private void add(String heading, String label, String text) {
        lines.add(new Line(heading, label, text));
    }

    /** Downwards, so that a letter never promises more than was found. */
    private static String mw(double mw) {
        return Numbers.plain(Math.floor(1000 * mw + 1e-6) / 1000) + " MW";
    }

    private String money(double amount) {
        return Numbers.fixed(amount, 0) + " " + currency;
    }

    private String point() {
        ConnectionOption option = answer.option();
        return option.isTee()
                ? "A new tee into " + names.of(network.branch(option.at()))
                : Words.capitalised(names.busLabel(option.at()));
    }

    private List<Line> written() {
        double firmMw =
                Math.min(requestMw, Math.floor(100 * answer.assessed().firm().mw()) / 100);
        boolean whole = !answer.assessed().fails();
        boolean flexible = answer.verdict() == Answer.Verdict.FLEXIBLE;
        Optional<Variant> variant = answer.variants().stream().findFirst();
        boolean asItIs = whole || flexible || firmMw > 0;
        add(OPENING, "Applicant", applicant.get(ConnectionTerm.APPLICANT));
        add(OPENING, "Reference", applicant.get(ConnectionTerm.REFERENCE));
        add(OPENING, "Request", mw(requestMw) + " for a " + applicant.technology().noun);
        add(OPENING, VALIDITY, String.valueOf(answer.study().get(ConnectionTerm.VALID_DAYS)));
        if (answer.built().findings().unrated) {
            add(
                    "Our answer",
                    "",
                    "We cannot state a firm capacity yet, since we lack the rating of a part of our network that would carry your power. We will write again once we have it.");
            return lines;
        }
        add("Our answer", "", summary(whole, flexible, firmMw, variant));
        boolean choice = asItIs && variant.isPresent();
        if (asItIs) {
            String heading = choice ? "Choice A: without reinforcement" : "The offer";
            add(
                    heading,
                    "Connection point",
                    point() + ", "
                            + Numbers.brief(answer.assessed().connected.point.nominalKv()) + " kV");
            add(heading, "Firm capacity", mw(whole ? requestMw : firmMw));
            add(
                    heading,
                    "Flexible capacity",
                    flexible
                            ? mw(requestMw - firmMw) + " more, " + mw(requestMw) + " in all"
                            : whole
                                    ? "None is needed"
                                    : answer.curtailedPercent()
                                            .map(percent -> "None, since about " + Numbers.fixed(percent, 0)
                                                    + " % of your energy would be curtailed")
                                            .orElse("None"));
            if (!whole) {
                add(
                        heading,
                        "Limited by",
                        cause(answer.assessed().firm().limit().kind()));
            }
            answer.flexible()
                    .filter(any -> flexible)
                    .ifPresent(offer -> add(
                            heading,
                            "Expected curtailment",
                            Numbers.fixed(offer.ownPercent(Sharing.LAST_IN), 1) + " % of the energy: about "
                                    + Numbers.fixed(
                                            offer.under(Sharing.LAST_IN).total().curtailedMwh(), 0) + " MWh in "
                                    + Numbers.fixed(offer.hoursCurtailed(Sharing.LAST_IN), 0) + " hours of a year"));
            add(heading, "Works", answer.assessed().connected.works);
            add(heading, "Cost", money(answer.option().cost()));
        }
        variant.ifPresent(works -> {
            String heading = choice ? "Choice B: with reinforcement" : "The offer";
            add(
                    heading,
                    "Connection point",
                    works.feeder()
                                    .map(feeder -> Words.capitalised(names.busLabel(feeder.element())))
                                    .orElse(point()) + ", "
                            + Numbers.brief(works.assessed().connected.point.nominalKv()) + " kV"
                            + (works.feeder().isPresent() ? ", in our substation, by a feeder of your own" : ""));
            add(heading, "Firm capacity", mw(requestMw));
            add(heading, "Expected curtailment", "None");
            add(
                    heading,
                    "Works",
                    answer.assessed().connected.works + ": "
                            + money(answer.option().cost()) + "\n" + works(works));
            add(heading, "Cost", money(answer.option().cost() + works.cost()));
        });
        if (asItIs || variant.isPresent()) {
            conditions(flexible, asItIs, variant).forEach(text -> add(CONDITIONS, "", text));
        }
        return lines;
    }

    private static String cause(Limit.Kind kind) {
        return switch (kind) {
            case LOADING -> "The rating of a line or a transformer";
            case FAULT_LEVEL -> "The fault current that our switchgear can break";
            case SHORT_CIRCUIT_RATIO -> "The strength of the network at that point";
            case REVERSE_FLOW -> "The power that may be exported to the grid above ours";
            default -> "The limits on voltage";
        };
    }

    private String summary(boolean whole, boolean flexible, double firmMw, Optional<Variant> variant) {
        String all = "the full " + mw(requestMw);
        String reinforced =
                variant.map(any -> " With reinforcement, " + all + " is firm.").orElse("");
        return (whole
                        ? "We can connect " + all + " as firm capacity."
                        : flexible
                                ? "We can connect " + all + " if you accept curtailment"
                                        + (firmMw > 0 ? " above " + mw(firmMw) : "") + "." + reinforced
                                : (firmMw > 0
                                                ? (made.conditions.isEmpty()
                                                                ? "As the network is"
                                                                : "Once the works in the conditions are built")
                                                        + ", we can connect " + mw(firmMw) + " of the " + mw(requestMw)
                                                        + " that you ask for."
                                                : "As the network is, we cannot connect your "
                                                        + applicant.technology().noun + " at this point.")
                                        + (variant.isPresent()
                                                ? reinforced
                                                : " We have found no reinforcement that would allow " + all + "."))
                + (answer.unchecked().isEmpty() ? "" : " This answer is provisional: see the conditions.");
    }

    /** By kind, without the elements. */
    private String works(Variant variant) {
        return variant.scheme().stream()
                .collect(Collectors.groupingBy(
                        measure -> measure.work().kind(), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(kind -> Words.capitalised(inWords(PricedWork.worksOf(kind.getValue()))) + ": "
                        + money(PricedWork.costOf(kind.getValue())))
                .collect(joining("\n"));
    }

    /** Of works that are of one kind. */
    private String inWords(List<Reinforcement> works) {
        int count = works.size();
        Reinforcement first = works.get(0);
        return switch (first.kind()) {
            case OPEN_POINT -> "a change to how our network is switched";
            case TAP -> "a new voltage setting at " + Words.count(count, "transformer", "transformers");
            case VOLTAGE_CONTROL -> "voltage control, Q(U), at your plant";
            case REPLACE -> "larger conductors on " + Words.count(count, "section", "sections") + " of our network";
            case UPRATE -> "uprating " + Words.count(count, "section", "sections") + " of overhead line";
            case SECOND_CIRCUIT -> doubled(works, answer.assessed().connected.network);
            case FEEDER -> "a dedicated feeder of " + Numbers.brief(first.size()) + " km of " + first.type();
            case LARGER_TRANSFORMER -> Words.count(count, "larger transformer", "larger transformers");
            case SWITCHGEAR -> "new switchgear at " + Words.count(count, "busbar", "busbars");
        };
    }

    private static String doubled(List<Reinforcement> works, Network network) {
        long transformers = works.stream()
                .filter(one -> network.branches().stream()
                        .anyMatch(branch ->
                                branch.id().equals(one.element()) && branch.kind() == Branch.Kind.TRANSFORMER))
                .count();
        long sections = works.size() - transformers;
        return Words.list(Stream.of(
                        sections == 0
                                ? ""
                                : "a second circuit on " + Words.count(sections, "section", "sections")
                                        + " of our network",
                        transformers == 0
                                ? ""
                                : Words.count(transformers, "further transformer", "further transformers"))
                .filter(text -> !text.isEmpty())
                .toList());
    }

    private List<String> conditions(boolean flexible, boolean asItIs, Optional<Variant> variant) {
        List<Assessment> offered = Stream.concat(
                        Stream.of(answer.assessed()).filter(any -> asItIs), variant.map(Variant::assessed).stream())
                .toList();
        List<String> unchecked = offered.stream()
                .flatMap(one -> one.findings().with(Findings.Outcome.NOT_CHECKED).stream())
                .distinct()
                .sorted()
                .map(criterion -> criterion == Requirement.EXPORT
                        ? "export of power to the grid above ours"
                        : criterion.title.toLowerCase(Locale.ROOT))
                .toList();
        ConnectionStudy study = answer.study();
        boolean generates = applicant.technology() != Request.Technology.DEMAND;
        String plant = "your " + applicant.technology().noun;
        boolean controlled = variant.filter(works ->
                        works.scheme().stream().anyMatch(measure -> measure.is(Reinforcement.Kind.VOLTAGE_CONTROL)))
                .isPresent();
        return Stream.of(
                        offered.stream().anyMatch(one -> !one.findings().cutOff.isEmpty())
                                ? "The connection depends on single circuits. A fault or maintenance on one of them cuts off "
                                        + plant
                                        + " until it is back in service. Firm capacity does not cover that time."
                                : "A fault or maintenance on the connection itself, or on any single circuit that feeds it, cuts off "
                                        + plant + ". Firm capacity does not cover that time.",
                        flexible
                                ? "Flexible capacity is curtailed when the network needs it, the latest connection first. The expected curtailment is an estimate for a year with the network intact, and is not a guarantee."
                                : "",
                        flexible && !answer.intertrips().isEmpty()
                                ? "Flexible capacity needs an intertrip, which disconnects " + plant
                                        + " on certain outages. We reckon with "
                                        + Numbers.fixed(
                                                Finance.HOURS_PER_YEAR
                                                        * (1 - answer.flexible().orElseThrow().year.connectedShare),
                                                0)
                                        + " such hours a year, which are not in the estimate."
                                : "",
                        generates && !asItIs && controlled
                                ? ""
                                : generates
                                        ? "The offer holds for this type of plant: "
                                                + study.get(Common.INFEED).naming(study.machine()) + "."
                                        : "The study takes your load at unity power factor, with no large motors.",
                        variant.filter(any -> controlled)
                                .map(works ->
                                        (WindMachine.Dfig) works.assessed().machine())
                                .map(law -> (asItIs
                                                ? "With reinforcement, " + plant + " must instead"
                                                : Words.capitalised(plant) + " must")
                                        + " follow a Q(U) curve with corners at "
                                        + Words.list(law.voltagesPu().stream()
                                                .map(Numbers::plain)
                                                .toList())
                                        + " pu, at any output. Its full reactive power is that of a power factor of "
                                        + Numbers.plain(law.powerFactor()) + " at rated power.")
                                .orElse(""),
                        generates
                                ? "Its fault current is "
                                        + (study.get(Common.INFEED).currentPu() == null ? "assumed" : "taken")
                                        + " to be "
                                        + Numbers.brief(study.get(Common.INFEED)
                                                .source(study.machine(), 1)
                                                .currentPu())
                                        + " times its rated current. Please confirm this from the maker's data, since a higher one needs a new study."
                                : "",
                        unchecked.isEmpty()
                                ? ""
                                : "We have not yet checked the " + String.join(", the ", unchecked)
                                        + ". The offer holds only once those checks pass.",
                        "Protection, harmonics, flicker, fault ride-through and stability were not studied, and may bring further requirements.",
                        made.conditions.isEmpty()
                                ? ""
                                : "This offer depends on works that we have offered to an earlier applicant: "
                                        + Words.list(made.conditions.stream()
                                                .collect(Collectors.groupingBy(
                                                        one -> one.work().kind(),
                                                        LinkedHashMap::new,
                                                        Collectors.mapping(Queue.Promised::work, Collectors.toList())))
                                                .values()
                                                .stream()
                                                .map(this::inWords)
                                                .toList())
                                        + ". If they are not built, we must study your request again.",
                        !made.queued
                                ? "Capacity is reserved only once you accept. Until then it may be taken by a request that stands ahead of yours."
                                : answer.verdict() == Answer.Verdict.NO
                                        ? "No capacity is reserved for you. If a smaller connection would serve you, please apply for it."
                                        : "We have reserved this capacity for you against all later requests."
                                                + (flexible && variant.isPresent()
                                                        ? " That holds for choice A. If you prefer choice B, we must first confirm it against the offers made since."
                                                        : ""),
                        "The costs are estimates, without tax. A bay is the switchgear and metering at the connection point. The offer rests on the network as it is normally switched, on the outages that we have studied, and on the commitments that we know of today.")
                .filter(text -> !text.isEmpty())
                .toList();
    }
}
