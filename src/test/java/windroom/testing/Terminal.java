package windroom.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;
import windroom.cli.Cli;

/** What one run of the command line printed and returned. */
public record Terminal(int exitCode, String out, String err) {
    public static Terminal run(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int exitCode = Cli.run(
                new PrintWriter(out),
                new PrintWriter(err),
                false,
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Terminal(exitCode, out.toString(), err.toString());
    }

    /** Runs with {@code --json}, and expects success. */
    public static JsonNode json(Object... arguments) {
        Terminal terminal =
                run(Stream.concat(Arrays.stream(arguments), Stream.of("--json")).toArray());
        assertThat(terminal.exitCode).as(terminal.err).isZero();
        return terminal.parsed();
    }

    public JsonNode parsed() {
        try {
            return new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(out);
        } catch (JsonProcessingException failure) {
            throw new AssertionError(out, failure);
        }
    }
}
