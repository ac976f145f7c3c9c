package windroom.edit.update;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import windroom.collect.Lists;
import windroom.grid.Element;

/** Pairs the elements of one kind in another network with those that are known, by one piece of evidence after another. */
final class Pairs<E extends Element> {
    /** By the other network's id. */
    final Map<String, String> knownIds = new HashMap<>();

    private final Set<String> taken = new HashSet<>();
    private List<E> known;
    private List<E> others;

    Pairs(List<E> known, List<E> others) {
        this.known = known;
        this.others = others;
    }

    static String nameOf(Element element) {
        return element.name().strip().toLowerCase(Locale.ROOT);
    }

    static boolean sameName(Element one, Element other) {
        return !nameOf(one).isEmpty() && nameOf(one).equals(nameOf(other));
    }

    boolean isTaken(String knownId) {
        return taken.contains(knownId);
    }

    /** Pairs those that alone have a key on both sides. A key with an empty text in it says nothing. Returns whether any was paired. */
    boolean unique(Function<E, List<?>> knownKey, Function<E, List<?>> otherKey, BiPredicate<E, E> allowed) {
        return pair(knownKey, otherKey, allowed, 0);
    }

    /** The same for elements that nothing tells apart: so many of each key are paired, in their order. */
    boolean pair(
            Function<E, List<?>> knownKey, Function<E, List<?>> otherKey, BiPredicate<E, E> allowed, int mostAlike) {
        Map<List<?>, List<E>> candidates = grouped(known, knownKey);
        int before = taken.size();
        grouped(others, otherKey).forEach((key, alike) -> {
            List<E> free = new ArrayList<>(candidates.getOrDefault(key, List.of()));
            for (E other :
                    alike.subList(0, alike.size() == 1 && free.size() == 1 ? 1 : Math.min(mostAlike, alike.size()))) {
                free.stream()
                        .filter(one -> allowed.test(one, other))
                        .min(Comparator.comparing(one -> !one.id().equals(other.id())))
                        .ifPresent(one -> {
                            free.remove(one);
                            taken.add(one.id());
                            knownIds.put(other.id(), one.id());
                        });
            }
        });
        known = Lists.filter(known, one -> !taken.contains(one.id()));
        others = Lists.filter(others, other -> !knownIds.containsKey(other.id()));
        return taken.size() > before;
    }

    private Map<List<?>, List<E>> grouped(List<E> elements, Function<E, List<?>> keyOf) {
        Map<List<?>, List<E>> groups = new LinkedHashMap<>();
        for (E element : elements) {
            List<?> key = keyOf.apply(element);
            if (!key.contains("")) {
                groups.computeIfAbsent(key, any -> new ArrayList<>()).add(element);
            }
        }
        return groups;
    }
}
