package windroom.io.network.matpower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.text.Numbers;

/** One of a case's tables, whose faults are placed by their line in the file. */
record CaseTable(String name, Matrix matrix) {
    /** One row. Columns count from 1, as in MATPOWER's manual. */
    record Row(Matrix matrix, int index) {
        double get(int column) {
            Require.that(
                    column <= matrix.columns, "", "the row needs " + column + " values, but has " + matrix.columns);
            double value = matrix.get(index, column - 1);
            if (Double.isNaN(value)) {
                throw new BadInput("", "column " + column + " is not a number (NaN)");
            }
            return value;
        }

        double optional(int column) {
            return column <= matrix.columns ? get(column) : 0;
        }

        String busId(int column) {
            double number = get(column);
            if (!(number >= 0 && number < 1e15 && number == Math.rint(number))) {
                throw new BadInput("", "a bus number must be a whole number, not " + Numbers.plain(number));
            }
            return Long.toString((long) number);
        }

        String id() {
            return Integer.toString(index + 1);
        }
    }

    <T> List<T> map(Function<Row, T> reader) {
        List<T> items = new ArrayList<>();
        for (int index = 0; index < matrix.rows; index++) {
            try {
                items.add(reader.apply(new Row(matrix, index)));
            } catch (BadInput fault) {
                throw fault.inside(
                        matrix.lines[index] > 0 ? "line " + matrix.lines[index] : "row " + (index + 1) + " of " + name);
            }
        }
        return items;
    }
}
