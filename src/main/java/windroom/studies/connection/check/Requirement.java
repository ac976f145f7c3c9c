package windroom.studies.connection.check;

import java.util.Arrays;
import java.util.List;
import windroom.operation.rules.Rule;
import windroom.operation.rules.Rules;
import windroom.solver.Limit;

/** What a request is judged by. */
public enum Requirement {
    LOADING("Loading, intact", "%"),
    OUTAGE_LOADING("Loading after an outage", "%"),
    HIGH_VOLTAGE("Highest voltage, intact", "pu"),
    OUTAGE_HIGH_VOLTAGE("Highest voltage after an outage", "pu"),
    LOW_VOLTAGE("Lowest voltage, intact", "pu"),
    OUTAGE_LOW_VOLTAGE("Lowest voltage after an outage", "pu"),
    EXPORT("Reverse flow and export", "MW"),
    STEP("Voltage step on a trip", "%"),
    FAULT_LEVEL("Fault level", "kA"),
    RATIO("Short-circuit ratio", ""),
    RISE("Voltage rise", "%");

    public final String title;
    public final String unit;

    Requirement(String title, String unit) {
        this.title = title;
        this.unit = unit;
    }

    public static Requirement of(Limit.Kind kind, boolean afterOutage) {
        return switch (kind) {
            case LOADING -> afterOutage ? OUTAGE_LOADING : LOADING;
            case OVERVOLTAGE -> afterOutage ? OUTAGE_HIGH_VOLTAGE : HIGH_VOLTAGE;
            case UNDERVOLTAGE, COLLAPSE, PULL_OUT, GENERATION, UNSOLVED ->
                afterOutage ? OUTAGE_LOW_VOLTAGE : LOW_VOLTAGE;
            case REVERSE_FLOW -> EXPORT;
            case VOLTAGE_STEP -> STEP;
            case VOLTAGE_RISE -> RISE;
            case FAULT_LEVEL -> FAULT_LEVEL;
            case SHORT_CIRCUIT_RATIO -> RATIO;
        };
    }

    /** Not every operator limits the voltage rise, so a request is whole without it. */
    static List<Requirement> under(Rules rules) {
        return Arrays.stream(values())
                .filter(criterion -> criterion != RISE || rules.has(Rule.VOLTAGE_RISE))
                .toList();
    }

    /** A rule that is switched off is no failed check. */
    boolean isRequiredBy(Rules rules) {
        return switch (this) {
            case LOADING, HIGH_VOLTAGE, LOW_VOLTAGE -> true;
            case OUTAGE_LOADING, OUTAGE_HIGH_VOLTAGE, OUTAGE_LOW_VOLTAGE -> rules.has(Rule.OUTAGES);
            case EXPORT -> rules.has(Rule.EXPORT);
            case STEP -> rules.has(Rule.VOLTAGE_STEP);
            case FAULT_LEVEL -> rules.has(Rule.SWITCHGEAR);
            case RATIO -> rules.has(Rule.SHORT_CIRCUIT_RATIO);
            case RISE -> rules.has(Rule.VOLTAGE_RISE);
        };
    }

    /** Those that a power flow decides in one state. */
    public static List<Requirement> ofFlow(boolean afterOutage) {
        return afterOutage
                ? List.of(OUTAGE_LOADING, OUTAGE_HIGH_VOLTAGE, OUTAGE_LOW_VOLTAGE)
                : List.of(LOADING, HIGH_VOLTAGE, LOW_VOLTAGE, EXPORT, STEP);
    }

    /** Fault levels do not follow the farm's output. */
    public boolean yieldsToCurtailment() {
        return this != FAULT_LEVEL && this != RATIO;
    }

    /** The key of what a letter calls it. */
    public String topic() {
        return switch (this) {
            case LOADING, OUTAGE_LOADING -> "loading";
            case HIGH_VOLTAGE, OUTAGE_HIGH_VOLTAGE, LOW_VOLTAGE, OUTAGE_LOW_VOLTAGE -> "voltage";
            case EXPORT -> "export";
            case STEP -> "step";
            case FAULT_LEVEL -> "faultLevel";
            case RATIO -> "ratio";
            case RISE -> "rise";
        };
    }
}
