package windroom.operation;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import windroom.operation.limits.Criteria;
import windroom.text.Numbers;
import windroom.text.Words;

/** Says which limits would let a network pass as it is, before any wind is added. */
public final class Remedies {
    private Remedies() {}

    /** "a lowest voltage of 0.912 pu"; empty where nothing is broken, or there is no power flow. */
    public static List<String> of(Operator operator) {
        if (operator.trouble().isPresent()) {
            return List.of();
        }
        Criteria criteria = operator.criteria();
        return criteria
                .brokenBefore()
                .boxed()
                .collect(Collectors.toMap(
                        criteria::kind,
                        limit -> limit,
                        BinaryOperator.maxBy(Comparator.comparingDouble(criteria::before)),
                        TreeMap::new))
                .values()
                .stream()
                .map(limit -> {
                    double value = criteria.before(limit);
                    String place = operator.grid().names().of(criteria.element(limit));
                    return switch (criteria.kind(limit)) {
                        case UNDERVOLTAGE ->
                            "a lowest voltage of " + Numbers.fixed(Math.floor(-1000 * value) / 1000, 3) + " pu, as "
                                    + place + " has";
                        case OVERVOLTAGE ->
                            "a highest voltage of " + Numbers.fixed(Math.ceil(1000 * value) / 1000, 3) + " pu, as "
                                    + place + " has";
                        case LOADING ->
                            "ratings " + Numbers.fixed(Math.ceil(100 * value - 100), 0) + " % higher, as " + place
                                    + " needs";
                        case REVERSE_FLOW ->
                            "an export limit of "
                                    + Numbers.fixed(Math.ceil(100 * value * operator.grid().baseMva) / 100, 2) + " MW";
                        default -> "a voltage change of " + Numbers.fixed(Math.ceil(1000 * value) / 10, 1) + " %";
                    };
                })
                .toList();
    }

    /** The same as a sentence with a space before it; or empty. */
    public static String sentence(Operator operator) {
        return of(operator).isEmpty() ? "" : " A power flow would pass with " + Words.list(of(operator)) + ".";
    }
}
