package windroom.ui.network;

import java.util.List;
import java.util.Optional;
import windroom.engine.NetworkStudy;
import windroom.engine.RulesReport;
import windroom.engine.Study;
import windroom.engine.StudyInputs;
import windroom.engine.StudyType;
import windroom.grid.Network;
import windroom.input.BadInput;
import windroom.operation.firm.CapacityMapper;
import windroom.operation.firm.MapSettings;
import windroom.operation.rules.Rules;
import windroom.progress.Progress;
import windroom.studies.map.MapStudy;
import windroom.text.Notice;

/**
 * What the diagram is drawn under: the planning rules with the chosen study's overrides, its dispatch and its machine.
 *
 * @param network with the plants that the study counts
 * @param loadScale the slider's
 */
record LiveQuestion(Network network, Rules rules, MapSettings settings, double loadScale) {
    static LiveQuestion of(StudyInputs inputs, Optional<Study> chosen, double loadScale) {
        NetworkStudy study = chosen.flatMap(Study::ofNetwork).orElse(MapStudy.USUAL);
        MapSettings settings = study.liveMap(inputs.network());
        Rules rules;
        try {
            rules = study.ruled(inputs).rules();
        } catch (BadInput crossedLimits) {
            // The study is refused when it is run, and says why.
            rules = inputs.rules();
        }
        // Money cannot change a colour, and an OPF for every bus and outage would never end.
        boolean intactOnly = settings.optimal() && !study.type().has(StudyType.Trait.RUNS_CASES);
        return new LiveQuestion(
                study instanceof MapStudy ? inputs.network() : study.judged(inputs.network()),
                rules.without(rule -> !MapStudy.USUAL.concerns(rule)
                        || (intactOnly && !study.whyNot(rule, inputs.network()).isEmpty())),
                settings,
                loadScale);
    }

    /** With the cases that the colours hold in. */
    Network withCases() {
        return settings.scaled(loadScale).applyTo(network);
    }

    CapacityMapper mapper(Progress progress) {
        return new CapacityMapper(network, rules, settings.scaled(loadScale), progress);
    }

    String describe() {
        return settings.describe(network, rules);
    }

    List<Notice> generationWarnings() {
        return new RulesReport(
                        MapStudy.USUAL.withLevels(settings.levels()),
                        StudyInputs.of(network).withRules(rules))
                .generationWarnings();
    }
}
