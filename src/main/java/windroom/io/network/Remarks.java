package windroom.io.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import windroom.project.ImportReport.Remark;
import windroom.project.ImportReport.Weight;
import windroom.text.Numbers;
import windroom.text.Words;

/** Gathers what an import has to tell, saying one thing of many elements in one sentence. An element may be empty. */
public final class Remarks {
    private record Topic(Weight weight, String what) {}

    private static final class Tally {
        final Set<String> elements = new LinkedHashSet<>();
        int count;
        double mw;
    }

    private final Map<Topic, Tally> tallies = new LinkedHashMap<>();
    private final List<Remark> sentences = new ArrayList<>();

    public void add(Weight weight, String what, String element, double mw) {
        Tally tally = tallies.computeIfAbsent(new Topic(weight, what), unused -> new Tally());
        if (!element.isEmpty()) {
            tally.elements.add(Words.cut(element.replaceAll("\\p{Cntrl}", " "), 80));
            tally.count++;
        }
        tally.mw += Double.isFinite(mw) ? Math.abs(mw) : 0;
    }

    public void leftOut(String what, String element, double mw) {
        add(Weight.LEFT_OUT, what, element, mw);
    }

    public void simplified(String what, String element, double mw) {
        add(Weight.SIMPLIFIED, what, element, mw);
    }

    public void assumed(String what, String element) {
        add(Weight.ASSUMED, what, element, 0);
    }

    public void note(String what, String element) {
        add(Weight.NOTE, what, element, 0);
    }

    /** A note that is a whole sentence already. */
    public void sentence(String text) {
        sentences.add(new Remark(Weight.NOTE, text));
    }

    /** Those with the most MW first. */
    List<Remark> ranked() {
        return Stream.concat(
                        tallies.entrySet().stream()
                                .sorted(Comparator.comparingDouble(entry -> -entry.getValue().mw))
                                .map(entry -> new Remark(
                                        entry.getKey().weight, entry.getKey().what + extent(entry.getValue()) + ".")),
                        sentences.stream())
                .toList();
    }

    private static String extent(Tally tally) {
        if (tally.count == 0) {
            return "";
        }
        String count = tally.count > 1 ? Numbers.fixed(tally.count, 0) + " in all" : "";
        String mw = tally.mw > 0 ? Numbers.brief(tally.mw) + " MW" : "";
        return ": " + Words.list(List.copyOf(tally.elements))
                + ((count + mw).isEmpty()
                        ? ""
                        : " (" + count + (count.isEmpty() || mw.isEmpty() ? "" : ", with ") + mw + ")");
    }
}
