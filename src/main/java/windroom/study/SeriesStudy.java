package windroom.study;

import java.util.List;
import java.util.function.UnaryOperator;
import windroom.grid.Generator;
import windroom.resource.Quantity;
import windroom.resource.WindSite;
import windroom.year.HourlyYear;

/** A study that runs one turbine type, and the network's own wind and solar plants, through a year of hours. */
public interface SeriesStudy extends NetworkStudy {
    /** The type of its new wind; empty for the catalogue's first. */
    String turbine();

    /** Its highest hour is the network's load. Empty for none. */
    String loadSeries();

    /** The irradiance that existing solar plants follow; empty to hold them at the most that a case gives. */
    String sunSeries();

    SeriesStudy reading(String turbine, String loadSeries, String sunSeries);

    @Override
    default boolean followsWeather(Generator plant, StudyInputs inputs) {
        return plant.plant() == Generator.Plant.WIND
                || (plant.plant() == Generator.Plant.SOLAR && !sunSeries().isEmpty());
    }

    @Override
    default Study afterRenamingTurbines(UnaryOperator<List<String>> renaming) {
        return reading(renaming.apply(List.of(turbine())).stream().findFirst().orElse(""), loadSeries(), sunSeries());
    }

    @Override
    default Study afterRenamingSeries(UnaryOperator<String> renaming) {
        return reading(turbine(), renaming.apply(loadSeries()), renaming.apply(sunSeries()));
    }

    @Override
    default void requireNamedData(StudyInputs inputs) {
        inputs.requireSeries(loadSeries(), Quantity.LOAD);
        inputs.requireSeries(sunSeries(), Quantity.IRRADIANCE);
        if (!turbine().isEmpty()) {
            inputs.turbine(turbine());
        }
    }

    @Override
    default boolean readsProfiles() {
        return true;
    }

    /** With the wind at the given buses. */
    default StudyInputs readsData(StudyInputs inputs, List<String> sites) {
        return inputs.withWindOfPlantsAndAt(sites).withOnly(turbine(), List.of(loadSeries(), sunSeries()));
    }

    /** With the winds that its new farms stand in. */
    default HourlyYear.Sources yearOf(StudyInputs inputs, List<WindSite> farmWinds) {
        return inputs.year(farmWinds, loadSeries(), sunSeries());
    }

    /** The profile that a new plant follows; empty for none. */
    default String outputProfile() {
        return "";
    }
}
