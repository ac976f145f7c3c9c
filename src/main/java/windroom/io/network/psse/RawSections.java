package windroom.io.network.psse;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.input.BadInput;
import windroom.io.network.Ledger;
import windroom.io.network.Remarks;
import windroom.io.network.SourceRow;
import windroom.io.network.SourceTable;
import windroom.io.sheet.CellKind;
import windroom.text.Numbers;

/** Enters a RAW file's sections in a ledger, with the names that its revision gives the fields. */
final class RawSections {
    private static final String OWNERS = " O1 F1 O2 F2 O3 F3 O4 F4";
    private static final String TWELVE_RATES =
            IntStream.rangeClosed(1, 12).mapToObj(set -> " RATE" + set).collect(joining());
    private static final Pattern REVISION =
            Pattern.compile("(?i)(?:pss\\W*(?:tm|r)?\\W*e\\W*|rawd? ?|rev\\w* ?)(\\d\\d)");
    private static final Pattern FIRST_BRANCH = Pattern.compile("(?m)^[ \\t]*\\d+[ \\t,]+-?\\d+[ \\t,]+['\"].*");

    private final RawLines lines;
    private final Ledger ledger;
    private final int revision;

    private RawSections(RawLines lines, Ledger ledger, int revision) {
        this.lines = lines;
        this.ledger = ledger;
        this.revision = revision;
    }

    static RawCase enter(String text, Ledger ledger, Remarks remarks) {
        var lines = new RawLines(text);
        String header = lines.header();
        SourceRow row = ledger.table("caseid").add("line 1", 1);
        RawLine.of(1, header).enter(row, RawCase.FIELDS, "");
        int stated = row.text("REV").matches("\\d\\d") ? row.code("REV", 0) : unstatedRevision(header, lines, remarks);
        RawCase found = BadInput.inside("line 1", () -> RawCase.of(row, stated));
        boolean older = stated >= 34 && !startsSystemWide(lines) && hasShortBranches(text);
        if (older) {
            remarks.assumed(
                    "The file says that it is of revision " + stated
                            + ", but its records are those of revision 33, and are read so",
                    "");
        }
        new RawSections(lines, ledger, older ? 33 : stated).enter();
        return found;
    }

    /** Up to revision 30 it stands only in a comment, if at all, and a bus has its shunt before its voltage. */
    private static int unstatedRevision(String header, RawLines lines, Remarks remarks) {
        Matcher comment = REVISION.matcher(header);
        if (comment.find()) {
            return Integer.parseInt(comment.group(1));
        }
        RawLine bus = lines.peek().orElse(RawLine.of(0, ""));
        int assumed = Math.abs(Numbers.parse(bus.text(9)).orElse(0) - 1) < 0.5
                        && bus.text(9).contains(".")
                        && !bus.text(8).contains(".")
                ? 30
                : 33;
        remarks.assumed("The file does not state its revision, and is read as " + assumed, "");
        return assumed;
    }

    private static boolean startsSystemWide(RawLines lines) {
        return lines.peek()
                .filter(line -> line.endsSection() || !line.text(1).matches("\\d+"))
                .isPresent();
    }

    /** From revision 34 a branch has its name where its first rating stood, and a section of switching devices follows. */
    private static boolean hasShortBranches(String text) {
        return !Pattern.compile("(?i)SWITCHING DEVICE").matcher(text).find()
                && FIRST_BRANCH
                        .matcher(text)
                        .results()
                        .findFirst()
                        .map(found -> RawLine.of(0, found.group()))
                        .filter(line -> line.fields().size() <= 24 && isFigure(line, 7))
                        .isPresent();
    }

    private static boolean isFigure(RawLine line, int field) {
        return CellKind.of(line.text(field)) == CellKind.NUMBER;
    }

    /** Revision 36 adds sections of named records, which not every writer has. */
    private void added(String name, String fields) {
        if (revision >= 36 && lines.opensNamed(name)) {
            plain(name, false, fields);
        }
    }

    private void systemWide(RawLine line) {
        if (line.text(1).equalsIgnoreCase("SWDRATNAM")) {
            line.enter(
                    ledger.table("swdratnam").add("line " + line.number(), line.number()),
                    "KEY IRATE RNAM RTYP UNIT DESC",
                    "");
        }
    }

    private void branch(RawLine line, SourceRow row) {
        // Writers that leave out the bypass flag have the metered end, 1 or 2, in its place, and then the length.
        boolean bypassable = revision >= 36
                && (line.text(25).equals("0")
                        || (line.text(25).equals("1") && line.text(26).matches("[12]")));
        line.enter(
                row,
                "I J CKT R X B" + (revision >= 34 ? " NAME" + TWELVE_RATES : " RATE1 RATE2 RATE3") + " GI BI GJ BJ ST"
                        + (bypassable ? " BP" : "") + since(31, " MET") + " LEN" + OWNERS,
                "");
    }

    private String since(int first, String names) {
        return revision >= first ? names : "";
    }

    private void enter() {
        if (revision >= 34 && startsSystemWide(lines)) {
            section("system-wide", true, (line, row) -> systemWide(line));
        }
        plain(
                "bus",
                true,
                revision <= 30
                        ? "I NAME BASKV IDE GL BL AREA ZONE VM VA OWNER"
                        : "I NAME BASKV IDE AREA ZONE OWNER VM VA NVHI NVLO EVHI EVLO");
        plain(
                "load",
                true,
                "I ID STATUS AREA ZONE PL QL IP IQ YP YQ OWNER SCALE INTRPT" + since(34, " DGENP DGENQ DGENM LOADTYPE")
                        + since(36, " NAME"));
        if (revision >= 31) {
            plain("fixed shunt", true, "I ID STATUS GL BL" + since(36, " NAME"));
        }
        added("voltage droop control", "");
        plain(
                "generator",
                true,
                "I ID PG QG QT QB VS IREG" + since(35, " NREG") + " MBASE ZR ZX RT XT GTAP STAT RMPCT PT PB"
                        + since(35, " BASLOD") + OWNERS + since(31, " WMOD WPF") + since(36, " DROOPNAME NAME")
                        + (revision == 34 ? " NREG" : ""));
        added("switching device rating set", "RSETNAM DESC" + TWELVE_RATES);
        section("branch", true, this::branch);
        if (revision >= 34) {
            section(
                    "switching device",
                    true,
                    (line, row) -> line.enter(
                            row,
                            "I J CKT X" + (revision >= 36 && line.fields().size() <= 10 ? " RSETNAM" : TWELVE_RATES)
                                    + " STAT NSTAT MET STYPE NAME",
                            ""));
        }
        section("transformer", true, this::transformer);
        plain("area", false, "");
        section(
                "two-terminal DC",
                false,
                (line, row) -> converters(
                        line,
                        row,
                        "NAME MDC RDC SETVL VSCHD VCMOD RCOMP DELTI METER DCVMIN CCCITMX CCCACC",
                        "IP NB ANMX ANMN RC XC EBAS TR TAP TMX TMN STP IC" + since(35, " ND") + " IF IT ID XCAP ND2"));
        section(
                "VSC DC",
                false,
                (line, row) -> converters(
                        line,
                        row,
                        "NAME MDC RDC" + OWNERS,
                        "IBUS TYPE MODE DCSET ACSET ALOSS BLOSS MINLOSS SMAX IMAX PWF MAXQ MINQ REMOT RMPCT NREG"));
        if (revision <= 30) {
            section("switched shunt", false, this::switchedShunt);
        }
        section("impedance correction", false, this::correction);
        section("multi-terminal DC", false, this::multiTerminal);
        Stream.of("multi-section line", "zone", "inter-area transfer", "owner").forEach(name -> plain(name, false, ""));
        plain(
                "FACTS",
                false,
                "NAME I J MODE PDES QDES VSET SHMX TRMX VTMN VTMX VSMX IMX LINX RMPCT OWNER SET1 SET2 VSREF REMOT"
                        + since(35, " NREG") + " MNAME" + (revision == 34 ? " NREG" : ""));
        if (revision >= 31) {
            section("switched shunt", false, this::switchedShunt);
        }
        if (revision >= 32) {
            plain(
                    lines.announced()
                            .filter(name -> !name.toUpperCase(Locale.ROOT).contains("GNE"))
                            .orElse("GNE device"),
                    false,
                    "");
        }
        if (revision >= 33
                && lines.announced()
                        .filter(name -> !name.toUpperCase(Locale.ROOT).contains("INDUCTION"))
                        .isEmpty()) {
            section(
                    "induction machine",
                    false,
                    (line, row) -> line.enter(
                            row,
                            "I ID STAT SCODE DCODE AREA ZONE OWNER" + (isFigure(line, 9) ? "" : since(36, " NAME"))
                                    + " TCODE BCODE MBASE RATEKV PCODE PSET H A B D E RA XA XM R1 X1 R2 X2 X3 E1 SE1 E2 SE2 IA1 IA2 XAMULT",
                            ""));
        }
        Stream.of("load type", "interface", "interface element").forEach(name -> added(name, ""));
        if (revision >= 34
                && lines.hasMore()
                && lines.announced()
                        .filter(name -> !name.toUpperCase(Locale.ROOT).contains("SUBSTATION"))
                        .isEmpty()) {
            section("substation", false, this::substation);
        }
        while (lines.hasMore()) {
            plain(lines.announced().orElse("after the last known section"), false, "");
        }
    }

    private void section(String name, boolean needed, BiConsumer<RawLine, SourceRow> entry) {
        SourceTable table = ledger.table(name);
        lines.section(name, needed, line -> entry.accept(line, table.add("line " + line.number(), line.number())));
    }

    private void plain(String name, boolean needed, String fields) {
        section(name, needed, (line, row) -> {
            if (!fields.isEmpty()) {
                line.enter(row, fields, "");
            }
        });
    }

    private void transformer(RawLine head, SourceRow row) {
        head.enter(row, "I J K CKT CW CZ CM MAG1 MAG2 NMETR NAME STAT" + OWNERS + " VECGRP ZCOD", "");
        lines.more().enter(row, "R1-2 X1-2 SBASE1-2 R2-3 X2-3 SBASE2-3 R3-1 X3-1 SBASE3-1 VMSTAR ANSTAR", "");
        for (int winding = 1; winding <= (row.code("K", 0) == 0 ? 2 : 3); winding++) {
            lines.more()
                    .enter(
                            row,
                            "WINDV NOMV ANG" + (revision >= 34 ? TWELVE_RATES : " RATE1 RATE2 RATE3") + " COD CONT"
                                    + since(35, " NODE") + " RMA RMI VMA VMI NTP TAB CR CX CNXA"
                                    + (revision == 34 ? " NODE" : ""),
                            "-" + winding);
        }
    }

    /** Its nodes, its switching devices and its terminals follow, each list ended like a section. */
    private void substation(RawLine head, SourceRow row) {
        head.enter(row, "IS NAME LATI LONG SRG", "");
        row.call(head.text(2));
        // Some writers end the first record too, though a substation always has a node.
        if (lines.peek().filter(line -> line.endsSection() && !line.endsFile()).isPresent()) {
            lines.more();
        }
        section("substation node", false, (line, node) -> {
            line.enter(node, "NI NAME I STATUS VM VA", "");
            node.put("IS", head.text(1));
        });
        plain("substation switching device", false, "");
        plain("substation terminal", false, "");
    }

    private void converters(RawLine head, SourceRow row, String ofLine, String ofConverter) {
        head.enter(row, ofLine, "");
        row.call(head.text(1));
        lines.more().enter(row, ofConverter, "-1");
        lines.more().enter(row, ofConverter, "-2");
    }

    private void switchedShunt(RawLine line, SourceRow row) {
        // Revision 29 has no share of the regulation before the name, and not all writers of 30 have either.
        boolean shared = revision >= 32 || (revision >= 30 && isFigure(line, 6));
        line.enter(
                row,
                "I" + since(35, " ID") + " MODSW" + since(32, " ADJM STAT") + " VSWHI VSWLO SWREM" + since(35, " NREG")
                        + (shared ? " RMPCT" : "") + " RMIDNT BINIT" + (isFigure(line, 13) ? "" : since(36, " NAME"))
                        + IntStream.rangeClosed(1, 8)
                                .mapToObj(block -> since(35, " S" + block) + " N" + block + " B" + block)
                                .collect(joining())
                        + (revision == 34 ? " NREG" : ""),
                "");
    }

    /** From revision 34 a factor is complex, and the points run on over lines until one is all zero. */
    private void correction(RawLine head, SourceRow row) {
        List<String> figures =
                new ArrayList<>(head.fields().subList(1, head.fields().size()));
        Predicate<String> isZero = figure -> Numbers.parse(figure).orElse(1) == 0;
        while (revision >= 34
                && figures.size() % 18 == 0
                && figures.size() < 600
                && !figures.stream().skip(Math.max(0, figures.size() - 3)).allMatch(isZero)
                && lines.peek().filter(line -> !line.endsSection()).isPresent()) {
            figures.addAll(lines.more().fields());
        }
        row.put("I", head.text(1));
        List<String> names = revision >= 34 ? List.of("T", "F", "G") : List.of("T", "F");
        IntStream.range(0, figures.size())
                .forEach(at -> row.put(names.get(at % names.size()) + (at / names.size() + 1), figures.get(at)));
    }

    /** Only its size is read, for the report. */
    private void multiTerminal(RawLine head, SourceRow row) {
        IntUnaryOperator count = field -> (int) Numbers.parse(head.text(field)).orElse(0);
        double mostMw = 0;
        for (long line = 0; line < (long) count.applyAsInt(2) + count.applyAsInt(3) + count.applyAsInt(4); line++) {
            RawLine part = lines.more();
            boolean ofPower = line < count.applyAsInt(2)
                    && count.applyAsInt(5) == 1
                    && !part.text(1).equals(head.text(6));
            mostMw += ofPower ? Math.abs(Numbers.parse(part.text(13)).orElse(0)) : 0;
        }
        row.call(head.text(1));
        row.involves(mostMw);
    }
}
