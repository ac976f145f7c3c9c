package windroom.engine;

import java.util.List;
import windroom.resource.Turbine;
import windroom.resource.WindSite;
import windroom.year.HourlyYear;

/** A study that runs one turbine type, and the network's own wind and solar plants, through a year of hours. */
public interface SeriesStudy extends NetworkStudy {

    default Turbine turbine(StudyInputs inputs) {
        return inputs.turbineOrFirst(get(Common.TURBINE));
    }

    /** With only the turbine type and the series that it names. */
    default StudyInputs withNamedData(StudyInputs inputs) {
        return inputs.withOnly(
                get(Common.TURBINE), List.of(get(Common.LOAD_SERIES), get(Common.SUN_SERIES), priceSeries(inputs)));
    }

    /** With the winds that its new farms stand in. */
    default HourlyYear.Sources yearOf(StudyInputs inputs, List<WindSite> farmWinds) {
        return inputs.year(farmWinds, get(Common.LOAD_SERIES), get(Common.SUN_SERIES))
                .withPrice(inputs.profileIfNamed(priceSeries(inputs)));
    }

    /** The profile that a new plant follows; empty for none. */
    default String outputProfile() {
        return "";
    }
}
