package windroom.io.project;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.operation.Overrides;
import windroom.operation.Rule;
import windroom.operation.Rules;
import windroom.operation.Situation;
import windroom.project.NamedStudy;
import windroom.resource.Year;
import windroom.study.StudyInputs;
import windroom.study.StudyType;
import windroom.text.Numbers;

/**
 * Reads the studies of a format-1 file. There each study held its own limits and money, and assumed the rest. Whatever
 * of that differs from the rules of a bare network becomes an override, so that the study's numbers stay the same.
 */
final class FormatOne {
    private final StudyInputs inputs;
    private final Network network;

    FormatOne(StudyInputs inputs) {
        this.inputs = inputs;
        network = inputs.network();
    }

    NamedStudy read(Stored in) {
        return StudyShape.read(in, this::migrate);
    }

    private Stored migrate(StudyType type, Stored old) {
        if (type == StudyType.SWEEP || !old.node.isObject()) {
            return old;
        }
        var study = new Migrating(old);
        boolean isRequest = type == StudyType.CONNECTION;
        switch (type) {
            case MAP -> {
                study.moveLimits(false);
                if (!network.cases().isEmpty()
                        && old.node.path("operatingPoints").size() == 1
                        && study.settings.at("/operatingPoints/0") instanceof ObjectNode lone) {
                    lone.put("name", Situation.BASE.id());
                }
            }
            case CONNECTION -> {
                study.moveLimits(true);
                study.move(Rule.WINTER_FROM, Rule.WINTER_TO);
                study.assume(Rule.EXISTING, 100, network.generators().stream().anyMatch(Generator::followsWeather));
                // All plants followed the first site's wind, whatever site their bus had.
                if (!old.node.has("windSite")
                        && inputs.siteByBus().values().stream()
                                .anyMatch(site ->
                                        !site.equals(inputs.windSites().get(0).name()))) {
                    study.settings.put("windSite", inputs.windSites().get(0).name());
                }
            }
            case CAPACITY -> {
                study.move(Rule.PRICE, Rule.INTEREST, Rule.YEARS, Rule.YIELD_LOSS);
                List<Double> loads = old.numbers("monthlyLoad");
                if (loads.size() == Year.MONTHS && Set.copyOf(loads).size() == 1) {
                    study.settings.remove("monthlyLoad");
                    assumeSteadyDemand(study, loads.get(0));
                }
            }
            case HOSTING -> {
                study.move(Rule.PRICE, Rule.INTEREST, Rule.YEARS, Rule.YIELD_LOSS);
                study.assume(Rule.ALLOWANCE, 0, true);
                if (old.textOrEmpty("loadSeries").isEmpty()) {
                    assumeSteadyDemand(study, 1);
                }
            }
            case MARKET -> {
                study.move(Rule.YEARS);
                study.assume(Rule.EXPORT, 0, true);
            }
            default -> study.move(Rule.INTEREST, Rule.YEARS);
        }
        study.assume(
                Rule.SEASONS,
                0,
                Set.of(StudyType.CAPACITY, StudyType.HOSTING, StudyType.MARKET).contains(type)
                        && network.hasWinterRatings());
        return study.finish(isRequest);
    }

    private void assumeSteadyDemand(Migrating study, double demand) {
        study.assume(Rule.STEADY_DEMAND, Numbers.tidy(100 * demand), demand != Rules.BARE.steadyDemand(network));
    }

    /** One study's settings on their way. Values are read from the old ones, so that a fault names its own line. */
    private static final class Migrating {
        final ObjectNode settings;
        private final Stored old;
        private final Map<Rule, Double> overrides = new EnumMap<>(Rule.class);

        Migrating(Stored old) {
            this.old = old;
            settings = old.node.deepCopy();
        }

        void assume(Rule rule, double value, boolean matters) {
            if (matters && !Double.valueOf(value).equals(Rules.BARE.get(rule))) {
                overrides.put(rule, value);
            }
        }

        void move(Rule... rules) {
            for (Rule rule : rules) {
                assume(rule, old.number(rule.spec().key(), Rules.BARE.get(rule)), true);
                settings.remove(rule.spec().key());
            }
        }

        void moveLimits(boolean outagesIfAbsent) {
            move(Rule.ALLOWANCE, Rule.VOLTAGE_STEP, Rule.EXPORT);
            assume(Rule.OUTAGES, old.flag("singleOutages", outagesIfAbsent) ? 1 : 0, true);
            settings.remove("singleOutages");
            if (settings.path("faults") instanceof ObjectNode faults) {
                assume(Rule.SWITCHGEAR, old.get("faults").flag("switchgear", false) ? 1 : 0, true);
                assume(Rule.SHORT_CIRCUIT_RATIO, old.get("faults").number("minShortCircuitRatio", Double.NaN), true);
                faults.remove(List.of("switchgear", "minShortCircuitRatio"));
            }
        }

        /** A request had no overrides of its own to add to. */
        Stored finish(boolean isRequest) {
            Overrides all = old.refusing(() -> {
                overrides.putAll(
                        isRequest ? Map.of() : RulesShape.readOverrides(old).values());
                return new Overrides(overrides);
            });
            return old.replacedBy(settings.set("overrides", RulesShape.write(all).node));
        }
    }
}
