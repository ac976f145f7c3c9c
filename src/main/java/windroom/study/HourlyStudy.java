package windroom.study;

/** A study of candidate buses through a year of hours. */
public interface HourlyStudy extends SeriesStudy, SitedStudy {
    @Override
    default StudyInputs readsData(StudyInputs inputs) {
        return readsData(inputs, candidates());
    }
}
