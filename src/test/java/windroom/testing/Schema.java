package windroom.testing;

import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.nio.file.Path;
import java.util.List;
import windroom.io.JsonText;
import windroom.io.SourceFiles;

/** The published schema of the project file. */
public final class Schema {
    private static final JsonSchema SCHEMA = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
            .getSchema(SourceFiles.readText(Path.of("docs", "windroom.schema.json"), 1));

    private Schema() {}

    public static List<String> faults(String projectText) {
        return SCHEMA.validate(JsonText.parse(projectText)).stream()
                .map(Object::toString)
                .toList();
    }
}
