package windroom.io.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import windroom.study.Study;

/** The settings in which two studies of one kind differ, found in their stored shape so that none can be missed. */
public final class SettingChanges {
    private static final String OVERRIDES = "overrides";

    private SettingChanges() {}

    /** Each gives a study one setting of the second, and may refuse where that needs another too. */
    public static List<UnaryOperator<Study>> between(Study from, Study to) {
        ObjectNode before = StudyShape.settings(from).node;
        ObjectNode after = StudyShape.settings(to).node;
        return Stream.concat(
                        differing(before, after)
                                .filter(key -> !key.equals(OVERRIDES))
                                .map(key -> change(settings -> copy(key, after, settings))),
                        differing(before.path(OVERRIDES), after.path(OVERRIDES))
                                .map(key -> change(settings ->
                                        copy(key, after.path(OVERRIDES), settings.withObjectProperty(OVERRIDES)))))
                .toList();
    }

    private static Stream<String> differing(JsonNode before, JsonNode after) {
        return Stream.of(before, after)
                .flatMap(JsonNode::propertyStream)
                .map(Map.Entry::getKey)
                .distinct()
                .filter(key -> !before.path(key).equals(after.path(key)));
    }

    private static void copy(String key, JsonNode from, ObjectNode into) {
        if (from.has(key)) {
            into.set(key, from.get(key));
        } else {
            into.remove(key);
        }
    }

    private static UnaryOperator<Study> change(Consumer<ObjectNode> edit) {
        return study -> {
            ObjectNode settings = StudyShape.settings(study).node;
            edit.accept(settings);
            return StudyShape.withSettings(study, settings);
        };
    }
}
