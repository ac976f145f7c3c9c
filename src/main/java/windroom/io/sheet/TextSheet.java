package windroom.io.sheet;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import windroom.input.BadInput;
import windroom.io.SourceFiles;
import windroom.progress.Progress;
import windroom.text.Numbers;
import windroom.text.Words;

/** Delimited text, streamed so that its size does not matter. */
public final class TextSheet implements Sheet {
    private static final int LONGEST_LINE = 1 << 20;

    /** As many as a spreadsheet has. */
    private static final int MOST_COLUMNS = 16_384;

    private static final int SAMPLE_ROWS = 700;
    private static final int MOST_LINES_IN_A_CELL = 8;

    private final Path file;
    private final Charset encoding;
    private final Separator separator;

    public TextSheet(Path file, Charset encoding, Separator separator) {
        this.file = file;
        this.encoding = encoding;
        this.separator = separator;
    }

    /** The rows of a text in memory, such as a pasted block. */
    public static List<SheetRow> rows(String text, Separator separator) {
        List<SheetRow> rows = new ArrayList<>();
        split(new StringReader(text), separator, new BitSet(), rows::add);
        return rows;
    }

    /** The first rows, as far as they can be read this way. */
    public static List<SheetRow> sample(String head, Separator separator) {
        List<SheetRow> rows = new ArrayList<>();
        try {
            split(new StringReader(head), separator, new BitSet(), row -> rows.add(row) && rows.size() < SAMPLE_ROWS);
            return rows;
        } catch (BadInput wrongSeparator) {
            return rows;
        }
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public void read(BitSet wanted, Predicate<SheetRow> visitor, Progress progress) {
        try (FileChannel channel = FileChannel.open(file);
                var reader = new InputStreamReader(Channels.newInputStream(channel), encoding)) {
            double size = (double) channel.size();
            split(reader, separator, wanted, row -> {
                if (row.line % 8192 == 0) {
                    progress.report(position(channel) / size, "line " + Numbers.fixed(row.line, 0));
                }
                return visitor.test(row);
            });
        } catch (IOException failure) {
            throw new BadInput("", SourceFiles.describe(failure));
        } catch (UncheckedIOException failure) {
            throw new BadInput("", SourceFiles.describe(requireNonNull(failure.getCause())));
        }
    }

    private static double position(FileChannel channel) {
        try {
            return (double) channel.position();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void split(Reader reader, Separator separator, BitSet wanted, Predicate<SheetRow> visitor) {
        var collector = new Collector(wanted, separator == Separator.SPACES);
        try {
            // Lines parted by spaces are taken whole, and cut afterwards.
            for (SheetRow row : CsvReader.builder()
                    .fieldSeparator(separator == Separator.SPACES ? '\u0001' : separator.sign)
                    .quoteCharacter(separator == Separator.SPACES ? '\u0002' : '"')
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .trimWhitespacesAroundQuotes(true)
                    .allowUnclosedQuote(true)
                    .maxBufferSize(LONGEST_LINE)
                    .build(collector, StrayQuotes.mended(reader, separator))) {
                if (row.width > MOST_COLUMNS) {
                    throw new BadInput(
                            "line " + row.line,
                            "has " + Words.count(row.width, "column", "columns") + ", and the limit is "
                                    + Numbers.fixed(MOST_COLUMNS, 0));
                }
                if (row.width > 0 && !visitor.test(row)) {
                    return;
                }
            }
        } catch (CsvParseException failure) {
            if (failure.getCause() instanceof BadInput fault) {
                throw fault;
            }
            throw new BadInput(
                    "line " + collector.line,
                    "a quote is not closed, text follows a closing quote, the line is longer than the limit of 1 MB, or the file is no table");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Makes strings only of the cells that are wanted, which is most of the work in a wide file. */
    private static final class Collector extends CsvCallbackHandler<SheetRow> {
        private final BitSet wanted;
        private final boolean spaced;
        private String[] cells = new String[0];
        private int line = 1;
        private int count;
        private int width;

        Collector(BitSet wanted, boolean spaced) {
            this.wanted = spaced ? new BitSet() : wanted;
            this.spaced = spaced;
        }

        @Override
        protected void beginRecord(long startingLine) {
            line = (int) startingLine;
            cells = new String[wanted.isEmpty() ? Math.max(1, count) : wanted.length()];
            count = 0;
            width = 0;
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            if (quoted
                    && length > 200
                    && IntStream.range(offset, offset + length)
                                    .filter(at -> buffer[at] == '\n' || buffer[at] == '\r')
                                    .count()
                            > 2 * MOST_LINES_IN_A_CELL) {
                throw new BadInput("line " + line, "a quote opens here and is not closed");
            }
            int from = offset;
            int to = offset + length;
            while (from < to && isPadding(buffer[from])) {
                from++;
            }
            while (from < to && isPadding(buffer[to - 1])) {
                to--;
            }
            if (to - from > 1
                    && !spaced
                    && buffer[from] == buffer[to - 1]
                    && (buffer[from] == '"' || buffer[from] == '\'')) {
                from++;
                to--;
            }
            if (from < to) {
                width = count + 1;
                if (wanted.isEmpty() || wanted.get(count)) {
                    cells = count < cells.length ? cells : Arrays.copyOf(cells, 2 * count);
                    cells[count] = new String(buffer, from, to - from);
                }
            }
            count++;
        }

        private static boolean isPadding(char sign) {
            return sign <= ' ' || sign == '\u00a0' || sign == '\u3000' || sign == '\u200b' || sign == '\uFEFF';
        }

        @Override
        protected SheetRow buildRecord() {
            var row = new SheetRow(line, cells, width, count);
            return spaced ? SpacedLine.cut(line, row.cell(0)) : row;
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return count;
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {}

        @Override
        protected void setEmpty() {}
    }

    @Override
    public boolean isPartedBy(Separator sign) {
        return separator == sign;
    }
}
