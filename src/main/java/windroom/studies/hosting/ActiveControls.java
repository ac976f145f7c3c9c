package windroom.studies.hosting;

import java.util.List;
import java.util.stream.Stream;
import windroom.text.Words;

/** Which kinds of active management are in use. */
public record ActiveControls(boolean curtailment, boolean taps, boolean reactive) {
    static final ActiveControls NONE = new ActiveControls(false, false, false);

    String text() {
        List<String> names = Stream.of(
                        curtailment ? "curtailment" : "",
                        taps ? "tap control" : "",
                        reactive ? "reactive compensation" : "")
                .filter(name -> !name.isEmpty())
                .toList();
        return names.isEmpty() ? "no control" : Words.list(names);
    }
}
