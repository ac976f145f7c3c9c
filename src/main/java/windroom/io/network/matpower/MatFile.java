package windroom.io.network.matpower;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;
import windroom.grid.Branch;
import windroom.grid.Shunt;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.network.NetworkDraft;

/** A MATPOWER case that MATLAB or Octave saved as a .mat file. */
public final class MatFile {

    private static final int MOST_DEPTH = 4;

    private MatFile() {}

    public static boolean recognises(String head) {
        return head.startsWith("MATLAB 5.0 MAT-file") || head.startsWith("MATLAB 7.3 MAT-file");
    }

    public static NetworkDraft read(byte[] bytes) {
        Require.that(
                bytes[7] == '5',
                "",
                "is a MAT-file of version 7.3, which Windroom cannot read; save the case with the option -v7, or as a .m file");
        Map<String, Matrix> all = variables(bytes);
        // The case is a struct of any name or, in version 1, loose variables.
        String prefix = all.keySet().stream()
                .filter(name -> name.matches("(\\w+\\.)?baseMVA"))
                .min(Comparator.comparing(name -> !name.startsWith("mpc.")))
                .orElseThrow(() -> new BadInput("", "holds no MATPOWER case: no variable in it has a baseMVA"))
                .replace("baseMVA", "");
        Map<String, Matrix> fields = new LinkedHashMap<>();
        all.forEach((name, value) -> {
            if (name.startsWith(prefix)) {
                fields.put(name.substring(prefix.length()), value);
            }
        });
        NetworkDraft draft = new MatpowerReader(fields).read();
        all.keySet().stream()
                .filter(name -> !name.startsWith(prefix))
                .map(name -> name.replaceFirst("\\..*", ""))
                .distinct()
                .forEach(name -> draft.remarks.leftOut("Variables beside the case are left out", name, 0));
        renumber(draft, requireNonNull(fields.get("branch")));
        return draft;
    }

    private static Map<String, Matrix> variables(byte[] bytes) {
        Map<String, Matrix> all = new LinkedHashMap<>();
        MatSizes.check(bytes);
        try (var file = Mat5.newReader(Sources.wrap(bytes)).readMat()) {
            file.getEntries().forEach(entry -> gather(entry.getName(), entry.getValue(), 0, all));
        } catch (BadInput ours) {
            throw ours;
        } catch (IOException | RuntimeException failure) {
            // The library reports damage with whatever exception it meets.
            var fault = new BadInput("", MatSizes.DAMAGED);
            fault.initCause(failure);
            throw fault;
        }
        return all;
    }

    private static void gather(String name, Array value, int depth, Map<String, Matrix> all) {
        if (value instanceof Struct struct && struct.getNumElements() == 1 && depth < MOST_DEPTH) {
            struct.getFieldNames().forEach(field -> gather(name + "." + field, struct.get(field), depth + 1, all));
        } else if (value instanceof us.hebi.matlab.mat.types.Matrix numbers && !(value instanceof Sparse)) {

            var matrix = new Matrix(numbers.getNumRows(), numbers.getNumCols());
            Arrays.setAll(matrix.cells, cell -> numbers.getDouble(cell / matrix.columns, cell % matrix.columns));
            all.put(name, matrix);
        } else if (value instanceof Cell cells) {
            all.put(
                    name,
                    Matrix.ofTexts(IntStream.range(0, cells.getNumElements())
                            .mapToObj(index -> cells.<Array>get(index) instanceof Char text && text.getNumElements() > 0
                                    ? text.getString()
                                    : "")
                            .toList()));
        } else {
            all.put(name, Matrix.ofTexts(value.getNumElements() == 0 ? List.of() : List.of("")));
        }
    }

    /** In a .mat case, lines are numbered before transformers, and shunts in the order of their buses. */
    private static void renumber(NetworkDraft draft, Matrix branchRows) {
        List<Branch> branches = List.copyOf(draft.branches);
        IntPredicate isLine = row -> branchRows.get(row, 9) == 0
                && (branchRows.get(row, 8) == 0
                        || (branchRows.get(row, 8) == 1
                                && draft.bus(branches.get(row).from()).nominalKv()
                                        == draft.bus(branches.get(row).to()).nominalKv()));
        renumber(draft.branches, row -> isLine.test(row) ? 0 : 1, Branch::withId);
        IntStream.range(0, branches.size())
                .filter(row ->
                        !draft.branches.get(row).id().equals(branches.get(row).id()))
                .forEach(row -> draft.branches.set(row, draft.branches.get(row).withName("row " + (row + 1))));

        renumber(draft.shunts, row -> draft.shunts.get(row).injectedMvar() == 0 ? 1 : 0, Shunt::withId);
    }

    private static <E> void renumber(List<E> elements, IntUnaryOperator rank, BiFunction<E, String, E> renamed) {
        List<Integer> order = IntStream.range(0, elements.size())
                .boxed()
                .sorted(Comparator.comparingInt(rank::applyAsInt))
                .toList();
        IntStream.range(0, order.size())
                .forEach(place -> elements.set(
                        order.get(place), renamed.apply(elements.get(order.get(place)), String.valueOf(place + 1))));
    }
}
