package windroom.ui.study;

import java.util.function.BiConsumer;
import java.util.function.Function;
import windroom.engine.StudyInputs;

/** The fields that show one value, and read it back. */
interface Editor<T> {
    void show(T value, StudyInputs inputs);

    T read(StudyInputs inputs);

    static <T> Editor<T> of(BiConsumer<T, StudyInputs> showing, Function<StudyInputs, T> reading) {
        return new Editor<>() {
            @Override
            public void show(T value, StudyInputs inputs) {
                showing.accept(value, inputs);
            }

            @Override
            public T read(StudyInputs inputs) {
                return reading.apply(inputs);
            }
        };
    }
}
