package windroom.io.network.matpower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.text.Words;

/**
 * Runs a MATPOWER case, which is a program: tables, then perhaps statements that convert their units. Every statement
 * is either applied or refused by its line. There are no loops, so it always ends.
 */
final class CaseScript {
    /** What each of MATPOWER's index functions returns, in order, as name and column. */
    private static final Map<String, String> INDICES = Map.of(
            "idx_bus",
                    "PQ 1 PV 2 REF 3 NONE 4 BUS_I 1 BUS_TYPE 2 PD 3 QD 4 GS 5 BS 6 BUS_AREA 7 VM 8 VA 9 BASE_KV 10 ZONE 11 VMAX 12 VMIN 13 LAM_P 14 LAM_Q 15 MU_VMAX 16 MU_VMIN 17",
            "idx_brch",
                    "F_BUS 1 T_BUS 2 BR_R 3 BR_X 4 BR_B 5 RATE_A 6 RATE_B 7 RATE_C 8 TAP 9 SHIFT 10 BR_STATUS 11 PF 14 QF 15 PT 16 QT 17 MU_SF 18 MU_ST 19 ANGMIN 12 ANGMAX 13 MU_ANGMIN 20 MU_ANGMAX 21",
            "idx_gen",
                    "GEN_BUS 1 PG 2 QG 3 QMAX 4 QMIN 5 VG 6 MBASE 7 GEN_STATUS 8 PMAX 9 PMIN 10 MU_PMAX 22 MU_PMIN 23 MU_QMAX 24 MU_QMIN 25 PC1 11 PC2 12 QC1MIN 13 QC1MAX 14 QC2MIN 15 QC2MAX 16 RAMP_AGC 17 RAMP_10 18 RAMP_30 19 RAMP_Q 20 APF 21",
            "idx_cost", "PW_LINEAR 1 POLYNOMIAL 2 MODEL 1 STARTUP 2 SHUTDOWN 3 NCOST 4 COST 5");

    private final Lexer lexer;
    private final Map<String, Matrix> variables = new LinkedHashMap<>();
    private final Expressions expressions;
    /** "mpc.", or nothing in a version 1 case, whose tables are plain variables. */
    private String prefix = "mpc.";

    private boolean begun;
    private int openConditions;

    CaseScript(String source) {
        lexer = new Lexer(source);
        expressions = new Expressions(lexer, variables);
    }

    /** Returns the case's fields by name. */
    Map<String, Matrix> run() {
        boolean running = true;
        while (running && lexer.type != Lexer.Type.FILE_END) {
            if (lexer.atStatementEnd()) {
                lexer.advance();
                continue;
            }
            int line = lexer.line;
            try {
                running = runStatement();
            } catch (BadInput fault) {
                throw fault.place().isEmpty() ? fault.inside("line " + line) : fault;
            }
            begun = true;
        }
        if (running && openConditions > 0) {
            throw lexer.unexpected("\"end\"");
        }
        Map<String, Matrix> fields = new LinkedHashMap<>();
        variables.forEach((name, value) -> {
            if (name.startsWith(prefix)) {
                fields.put(name.substring(prefix.length()), value);
            }
        });
        return fields;
    }

    /** Returns false where the case's function ends. */
    private boolean runStatement() {
        if (lexer.is("return") || lexer.is("endfunction") || (lexer.is("function") && begun)) {
            return false;
        }
        if (lexer.take("end") || lexer.take("endif")) {
            return openConditions-- > 0;
        }
        if (lexer.take("function")) {
            prefix = lexer.is("[")
                    ? readNames().stream()
                            .map(name -> name + ".")
                            .reduce((first, second) -> "")
                            .orElse("")
                    : lexer.takeName() + ".";
            while (lexer.type != Lexer.Type.LINE_END && lexer.type != Lexer.Type.FILE_END) {
                lexer.advance();
            }
        } else if (lexer.take("if")) {
            openConditions++;
            enterFirstTrueBranch();
        } else if (lexer.is("else") || lexer.is("elseif")) {
            while (!lexer.is("end") && !lexer.is("endif")) {
                lexer.advance();
                skipBranch();
            }
        } else if (lexer.take("define_constants")) {
            INDICES.keySet().forEach(function -> defineIndices(function, List.of()));
        } else if (lexer.is("[")) {
            List<String> names = readNames();
            lexer.expect("=");
            defineIndices(lexer.takeName(), names);
        } else {
            assign();
        }
        return true;
    }

    private void enterFirstTrueBranch() {
        while (true) {
            double[] condition = expressions.read().cells;
            if (condition.length > 0 && Arrays.stream(condition).allMatch(cell -> cell != 0)) {
                return;
            }
            skipBranch();
            if (lexer.take("else") || !lexer.take("elseif")) {
                return;
            }
        }
    }

    /** Stops at the else or end that belongs to the present if. An end inside brackets is an index. */
    private void skipBranch() {
        int blocks = 0;
        int brackets = 0;
        for (; ; lexer.advance()) {
            if (lexer.type == Lexer.Type.FILE_END) {
                throw lexer.unexpected("\"end\"");
            }
            boolean closes = brackets == 0 && (lexer.is("end") || lexer.is("endif"));
            if (blocks == 0 && (closes || lexer.is("else") || lexer.is("elseif"))) {
                return;
            }
            blocks += closes
                    ? -1
                    : Stream.of("if", "for", "while", "switch", "try").anyMatch(lexer::is) ? 1 : 0;
            brackets += lexer.is("(") || lexer.is("{") ? 1 : lexer.is(")") || lexer.is("}") ? -1 : 0;
        }
    }

    private List<String> readNames() {
        List<String> names = new ArrayList<>();
        lexer.expect("[");
        while (!lexer.take("]")) {
            names.add(lexer.take("~") ? "~" : lexer.takeName());
            lexer.take(",");
        }
        return names;
    }

    /** Under the given names or, with none, under MATPOWER's own. */
    private void defineIndices(String function, List<String> names) {
        String listing = INDICES.get(function);
        if (listing == null) {
            throw new BadInput("", "the function " + Words.quoted(function) + " is not supported");
        }
        String[] words = listing.split(" ", -1);
        for (int index = 0; index < words.length / 2 && (names.isEmpty() || index < names.size()); index++) {
            variables.put(
                    names.isEmpty() ? words[2 * index] : names.get(index),
                    Matrix.scalar(Integer.parseInt(words[2 * index + 1])));
        }
    }

    private void assign() {
        if (lexer.type != Lexer.Type.NAME) {
            throw lexer.unexpected("a statement");
        }
        String name = expressions.readPath();
        Matrix target = variables.get(name);
        int[][] indices = target != null && lexer.is("(") ? expressions.readIndices(target) : null;
        if (lexer.type == Lexer.Type.FILE_END) {
            throw lexer.unexpected("\"=\"");
        }
        Require.that(
                lexer.take("="),
                "",
                "the statement that starts with " + Words.quoted(name)
                        + " is not supported, and skipping it could change the network; run the case in MATPOWER and write it out with savecase");
        if (lexer.take("struct")) {
            Require.that(!lexer.take("(") || lexer.take(")"), "", "struct is supported only without fields");
            return;
        }
        Matrix value = expressions.read();
        if (!lexer.atStatementEnd()) {
            throw lexer.unexpected("the end of the statement");
        }
        variables.put(name, target == null || indices == null ? value : target.assign(indices[0], indices[1], value));
    }
}
