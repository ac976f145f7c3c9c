package windroom.studies.capacity;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import windroom.input.Require;
import windroom.study.StudyInputs;

/**
 * What-ifs on the project's data, for one study.
 *
 * @param turbines the types whose costs change; empty for all
 */
@RecordBuilder
public record Adjustments(List<String> turbines, double capitalPercent, double upkeepPercent, double windPercent)
        implements AdjustmentsBuilder.With {
    public static final Adjustments NONE = new Adjustments(List.of(), 0, 0, 0);

    public Adjustments {
        turbines = List.copyOf(turbines);
        Require.between("", "the change in capital cost (%)", capitalPercent, -100, 1000);
        Require.between("", "the change in upkeep (%)", upkeepPercent, -100, 1000);
        Require.between("", "the change in wind speed (%)", windPercent, -50, 50);
    }

    StudyInputs applyTo(StudyInputs inputs) {
        return inputs.withTurbines(inputs.turbines().stream()
                        .map(type -> turbines.isEmpty() || turbines.contains(type.name())
                                ? type.withCapitalPerMw(type.capitalPerMw() * (1 + capitalPercent / 100))
                                        .withUpkeepPerMwYear(type.upkeepPerMwYear() * (1 + upkeepPercent / 100))
                                : type)
                        .toList())
                .withWindSites(inputs.windSites().stream()
                        .map(site -> site.times(1 + windPercent / 100))
                        .toList());
    }
}
