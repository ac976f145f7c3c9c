package windroom.io.network.powsybl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import windroom.grid.equipment.Rating;
import windroom.input.BadInput;
import windroom.io.network.NetworkDraft;
import windroom.io.network.NotGiven;
import windroom.io.network.SourceRow;
import windroom.project.ImportReport;

/** The loading limits of a CGMES model. PowSyBl takes none where a terminal has several sets, and none on a switch. */
final class CimLimits {
    private static final Pattern WINTER = Pattern.compile("(?i)winter|hiver|invierno|inverno|vinter");
    private static final Pattern EMERGENCY = Pattern.compile("(?i)emergency|contingency|post.?fault");

    private final CimModel model;
    private final NetworkDraft draft;

    /** By the id of the terminal, or of the equipment, that their set is for. */
    private final Map<String, List<SourceRow>> limits = new HashMap<>();

    private final Map<String, List<SourceRow>> terminals;
    private final Set<String> taken = new HashSet<>();

    CimLimits(CimModel model, NetworkDraft draft) {
        this.model = model;
        this.draft = draft;
        terminals = model.by("ConductingEquipment", "Terminal");
        model.by("OperationalLimitSet", "CurrentLimit", "ApparentPowerLimit", "ActivePowerLimit")
                .forEach((id, own) -> {
                    SourceRow set = model.object(id);
                    limits.computeIfAbsent(
                                    set.has("Terminal") ? set.text("Terminal") : set.text("Equipment"),
                                    any -> new ArrayList<>())
                            .addAll(own);
                });
    }

    /** Those of a line or a switch, at either end or on the whole. */
    List<Rating> ofEquipment(String id) {
        String own = model.object(id).id;
        return Stream.concat(
                        Stream.of(own),
                        terminals.getOrDefault(own, List.of()).stream().map(terminal -> terminal.id))
                .flatMap(owner -> at(owner).stream())
                .toList();
    }

    /** Those of the terminal or equipment itself: one for each kind of limit. */
    List<Rating> at(String id) {
        String own = model.object(id).id;
        taken.add(own);
        return limits.getOrDefault(own, List.of()).stream()
                .collect(Collectors.groupingBy(limit -> limit.table.name, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(this::ofOneKind)
                .filter(Rating::limits)
                .toList();
    }

    /** The lowest set holds all year, unless another is for the winter or for an emergency. */
    private Rating ofOneKind(List<SourceRow> all) {
        List<Map.Entry<SourceRow, Rating>> sets = all.stream()
                .collect(Collectors.groupingBy(
                        limit -> model.pointed(limit, "OperationalLimitSet"),
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(Collectors.toList(), this::ofOneSet)))
                .entrySet()
                .stream()
                .filter(set -> set.getValue().limits())
                .sorted(Comparator.comparingDouble(set -> set.getValue().value()))
                .toList();
        if (sets.isEmpty()) {
            return Rating.NONE;
        }
        Function<Pattern, List<Map.Entry<SourceRow, Rating>>> named = words -> sets.stream()
                .filter(set -> words.matcher(set.getKey().peek("name")).find())
                .toList();
        List<Map.Entry<SourceRow, Rating>> emergencies = named.apply(EMERGENCY);
        Rating lowest = sets.get(0).getValue();
        Optional<Map.Entry<SourceRow, Rating>> winter = named.apply(WINTER).stream()
                .filter(set -> !emergencies.contains(set))
                .findFirst()
                .or(() -> sets.stream()
                        .filter(set -> set.getValue().value() > lowest.value() && !emergencies.contains(set))
                        .findFirst())
                .filter(set -> set.getValue().value() > lowest.value());
        winter.ifPresent(set -> draft.remarks.assumed(
                "Where a terminal has several sets of limits, the lowest is the rating, and the one named for the winter, or else the next, is the winter rating",
                set.getKey().shortLabel()));
        if (CimModel.is(all.get(0), "ActivePowerLimit")) {
            draft.remarks.simplified(
                    "Limits in MW are taken as MVA", sets.get(0).getKey().shortLabel(), 0);
        }
        return (lowest.postFault() > 0 || emergencies.isEmpty()
                        ? lowest
                        : lowest.withEmergency(emergencies.get(0).getValue().value()))
                .withWinter(winter.map(set -> set.getValue().value()).orElse(0.0))
                .withInAmperes(CimModel.is(all.get(0), "CurrentLimit"));
    }

    /** The post-fault rating is the temporary limit that may last longest. */
    private Rating ofOneSet(List<SourceRow> set) {
        ToDoubleFunction<SourceRow> value = limit -> BadInput.inside(
                limit.place(), () -> NotGiven.orZero(limit.positive("value", limit.positive("normalValue", 0))));
        Map<String, List<SourceRow>> byKind = set.stream()
                .filter(limit -> value.applyAsDouble(limit) > 0)
                .collect(Collectors.groupingBy(limit -> kind(model.pointed(limit, "OperationalLimitType"))));
        return Rating.mva(byKind.getOrDefault("patl", List.of()).stream()
                        .mapToDouble(value)
                        .min()
                        .orElse(0))
                .withEmergency(byKind.getOrDefault("tatl", List.of()).stream()
                        .min(Comparator.<SourceRow>comparingDouble(
                                        limit -> -model.pointed(limit, "OperationalLimitType")
                                                .number("acceptableDuration", 0))
                                .thenComparingDouble(value))
                        .map(value::applyAsDouble)
                        .orElse(0.0));
    }

    /** As ENTSO-E names the kinds. A model without them tells a permanent limit by its lack of a duration. */
    private static String kind(SourceRow type) {
        String stated = type.has("kind") ? type.text("kind") : type.text("limitType");
        return type.text("direction").equals("low")
                ? ""
                : !stated.isEmpty()
                        ? stated
                        : type.peek("name").matches("(?i)patlt?|tatl|tct?")
                                ? type.peek("name").toLowerCase(Locale.ROOT)
                                : type.flag("isInfiniteDuration", type.number("acceptableDuration", 0) == 0)
                                        ? "patl"
                                        : "tatl";
    }

    void remarkUnused() {
        limits.keySet().stream()
                .filter(owner -> !taken.contains(owner))
                .sorted()
                .map(model::object)
                .map(owner -> CimModel.is(owner, "Terminal") ? model.pointed(owner, "ConductingEquipment") : owner)
                .forEach(equipment -> draft.remarks.add(
                        ImportReport.Weight.NOT_USED,
                        "Loading limits are not used on equipment that is no branch here, such as a switch within a bus",
                        equipment.label(),
                        0));
    }
}
