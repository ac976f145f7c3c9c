package windroom.io;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import windroom.input.BadInput;

/** JSON as text: strict to read, and laid out with one element to a line, so that two files compare well. */
public final class JsonText {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private JsonText() {}

    public static JsonNode parse(String text) {
        return parse(MAPPER, text);
    }

    public static JsonNode parse(JsonMapper mapper, String text) {
        try {
            return mapper.readTree(text);
        } catch (JsonProcessingException failure) {
            JsonLocation at = failure.getLocation();
            String detail = String.valueOf(failure.getOriginalMessage());
            // Jackson's message goes on to speak of its own settings and classes.
            String reason = detail.contains("end-of-input")
                            || (at != null
                                    && at.getCharOffset()
                                            >= text.stripTrailing().length())
                    ? "the file ends too early; it seems to be cut short"
                    : "this is not valid JSON: " + detail.split("\\R|: enable| \\(bound|, from `| \\(for ", 2)[0];
            throw new BadInput(at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr(), reason);
        }
    }

    /** The line on which the value at a JSON pointer starts. */
    public static int lineOf(String text, String pointer) {
        try (JsonParser parser = MAPPER.createParser(text)) {
            while (parser.nextToken() != null
                    && !parser.getParsingContext().pathAsPointer().toString().equals(pointer)) {
                // Reading is the search.
            }
            return parser.currentTokenLocation().getLineNr();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static String print(JsonNode root) {
        var out = new StringBuilder();
        print(root, "\n", false, out);
        return out.append('\n').toString();
    }

    private static void print(JsonNode node, String margin, boolean inList, StringBuilder out) {
        boolean inline = node.isEmpty() || (node.isArray() ? !node.get(0).isContainerNode() : inList && isFlat(node));
        if (inline) {
            out.append(node);
            return;
        }
        String inner = margin + "  ";
        Iterator<String> keys = node.fieldNames();
        String separator = node.isArray() ? "[" : "{";
        for (JsonNode child : node) {
            out.append(separator).append(inner).append(keys.hasNext() ? TextNode.valueOf(keys.next()) + ": " : "");
            print(child, inner, node.isArray(), out);
            separator = ",";
        }
        out.append(margin).append(node.isArray() ? ']' : '}');
    }

    /** Holds no list of objects or of lists, however deep. */
    private static boolean isFlat(JsonNode node) {
        return node.isArray()
                ? node.isEmpty() || !node.get(0).isContainerNode()
                : node.valueStream().allMatch(JsonText::isFlat);
    }
}
