package windroom.io.network;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import windroom.grid.Generator;
import windroom.grid.equipment.Range;
import windroom.project.ImportReport.Weight;
import windroom.text.Numbers;

/** The kinds and sizes of plants, as the formats state them. */
public final class Plants {
    /** Each matches the start of a word, or the whole of one that is an abbreviation. The first that fits is taken. */
    private static final List<Map.Entry<Generator.Plant, Pattern>> KINDS = List.of(
            kind(Generator.Plant.WIND, "wind|onshore|offshore|eoli|éoli|eóli", "wp|wpp|wt|wtg|ws|wf|wgen|wka|wea|dfig"),
            kind(Generator.Plant.SOLAR, "solar|photo|foto", "pv|pva|pvsys"),
            kind(
                    Generator.Plant.CONVENTIONAL,
                    "conventional|thermal|hydro|water|wasser|pump|run of|bio|gas|coal|lignite|nuclear|oil|diesel|peat|waste|refuse|wood|geotherm|steam|fuel|batter|storage|cogen",
                    "chp|bhkw|kwk|ng|dfo|rfo|ccgt|ocgt|st|gt|ct|cc|ic|hy|ps|nb|np|ess|bess|stor|nuc|syncgen"));

    /** SimBench's sum of the plants in a low-voltage grid. */
    private static final String LOW_VOLTAGE_RENEWABLES = "lv_RES";

    private Plants() {}

    private static Map.Entry<Generator.Plant, Pattern> kind(Generator.Plant plant, String stems, String abbreviations) {
        return Map.entry(plant, Pattern.compile("(?iu)(?<!\\p{L})(" + stems + "|(" + abbreviations + ")(?!\\p{L}))"));
    }

    /** Of the kind that the file's word for it names. Otherwise it stays conventional, which the import report says. */
    public static Generator ofKind(NetworkDraft draft, Generator unit, String word) {
        if (word.equalsIgnoreCase(LOW_VOLTAGE_RENEWABLES)) {
            draft.remarks.add(
                    Weight.ASSUMED,
                    "The renewables of low-voltage grids (lv_RES) are taken as solar plants",
                    unit.label(),
                    unit.ratingMw());
            return unit.withPlant(Generator.Plant.SOLAR);
        }
        String words = word.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ");
        return KINDS.stream()
                .filter(kind -> kind.getValue().matcher(words).find())
                .findFirst()
                .map(kind -> ofKind(draft, unit, kind.getKey()))
                .orElse(unit);
    }

    /** Of a kind that the file states. */
    public static Generator ofKind(NetworkDraft draft, Generator unit, Generator.Plant plant) {
        draft.plantsOfStatedKind.add(unit.id());
        return unit.withPlant(plant);
    }

    /**
     * Mends limits of P that are not given. The plant then never draws power, and is as large as its machine. A slack has
     * no upper limit, and nor has a plant whose machine is too small for its stored output.
     *
     * @param machineMw 0 where that is not given either
     */
    public static Generator sized(NetworkDraft draft, Generator unit, double machineMw) {
        Range mw = NotGiven.opened(unit.pLimitsMw());
        double mostMw = mw.max();
        if (Double.isInfinite(mostMw)
                && unit.control() != Generator.Control.SLACK
                && NotGiven.orZero(machineMw) > 0
                && machineMw >= unit.pMw()) {
            mostMw = Numbers.tidy(machineMw);
            draft.remarks.add(
                    Weight.ASSUMED,
                    "Plants whose greatest output is not given are as large as the rated power of their machine",
                    unit.label(),
                    mostMw);
        }
        return unit.withPLimitsMw(new Range(
                Double.isInfinite(mw.min()) ? Math.min(0, Math.min(unit.pMw(), mostMw)) : mw.min(), mostMw));
    }
}
