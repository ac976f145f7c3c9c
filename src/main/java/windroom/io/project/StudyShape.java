package windroom.io.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.engine.NetworkStudy;
import windroom.engine.Study;
import windroom.engine.StudyType;
import windroom.io.JsonText;
import windroom.project.NamedStudy;
import windroom.project.Run;
import windroom.project.StudyKind;
import windroom.project.UnknownStudy;
import windroom.stored.Flat;
import windroom.studies.sweep.SweepStudy;
import windroom.text.Keyed;

/** A study, as its kind and its settings. */
record StudyShape(Shapes shapes) implements ObjectShape<Study> {

    private record Sweep(Study base, List<SweepStudy.Span> vary, int points) {}

    private record Named(
            String name, @Flat Study study, @Nullable Run result) {}

    /** A study of a kind that this version does not know is kept as it came. */
    static Shape<NamedStudy> named(Shapes shapes) {
        Shape<NamedStudy> known = shapes.of(Named.class)
                .as(
                        stored -> new NamedStudy(stored.name, stored.study, stored.result),
                        named -> new Named(named.name(), named.study(), named.run()));
        return Shape.of(
                in -> isKnown(in.node)
                        ? known.read(in)
                        : new NamedStudy(
                                in.get("name").text(),
                                new UnknownStudy(in.get("kind").text(), in.node.toString()),
                                null),
                named -> named.study() instanceof UnknownStudy unknown
                        ? ((ObjectNode) JsonText.parse(unknown.storedJson())).put("name", named.name())
                        : known.write(named),
                known::schema);
    }

    static boolean isKnown(JsonNode study) {
        String kind = study.path("kind").asText();
        return StudyType.of(kind) == StudyType.SWEEP
                ? !study.at("/settings/base").isObject() || isKnown(study.at("/settings/base"))
                : StudyKind.of(kind).isPresent();
    }

    private Shape<Study> settings(String kind) {
        return StudyKind.of(kind)
                .map(own -> settings(own.usual))
                .orElseGet(() -> shapes.of(Sweep.class)
                        .as(
                                stored -> new SweepStudy(stored.base, stored.vary, stored.points),
                                study -> new Sweep(
                                        ((SweepStudy) study).base(),
                                        ((SweepStudy) study).spans(),
                                        ((SweepStudy) study).points())));
    }

    /** What is left out is as the given study has it. */
    Shape<Study> settings(NetworkStudy absent) {
        return new SettingsShape(absent.settings(), absent.settings(), shapes)
                .as(absent::withSettings, study -> ((NetworkStudy) study).settings());
    }

    @Override
    public Study readKeys(Stored in, String suffix) {
        return settings(in.get("kind").text()).read(in.get("settings"));
    }

    @Override
    public void writeKeys(Study study, ObjectNode out, String suffix) {
        out.put("kind", study.kind()).set("settings", settings(study.kind()).write(study));
    }

    @Override
    public void describeKeys(ObjectNode schema, ObjectNode definitions, String suffix) {
        schema.put("$ref", "#/$defs/Study");
        if (!definitions.has("Study")) {
            ObjectNode any = definitions.putObject("Study");
            any.putArray("required").add("kind").add("settings");
            Stream.concat(Stream.of(StudyKind.values()).map(Keyed::key), Stream.of(StudyType.SWEEP.key()))
                    .forEach(kind -> {
                        ObjectNode own =
                                any.withArrayProperty("oneOf").addObject().putObject("properties");
                        own.putObject("kind").put("const", kind);
                        own.set("settings", settings(kind).schema(definitions));
                    });
        }
    }
}
