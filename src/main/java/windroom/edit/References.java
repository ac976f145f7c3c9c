package windroom.edit;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Element;
import windroom.grid.Names;
import windroom.grid.PlannedWork;
import windroom.grid.Reinforcement;
import windroom.text.Keyed;

/** The attributes that refer to a bus or to branches. People read them by name, and type either a name or an id. */
public final class References {
    private static final Set<String> TO_A_BUS = Set.of("Bus", "From", "To", "Held bus", "Site");
    private static final Set<String> TO_BRANCHES =
            Set.of("Opened branches", "Closed branches", "Failed branches", "Open points closed");

    private References() {}

    private static boolean isToABus(Attribute<?> attribute, Element element) {
        return element instanceof PlannedWork planned
                ? attribute.field().label().equals("Element")
                        && planned.work().kind().isAtABus()
                : !(element instanceof Bus)
                        && TO_A_BUS.contains(attribute.field().label());
    }

    private static boolean isToOneBranch(Attribute<?> attribute, Element element) {
        String label = attribute.field().label();
        return element instanceof PlannedWork planned
                && (label.equals("Element")
                        ? !planned.work().kind().isAtABus()
                        : label.startsWith("Type") && planned.work().kind() == Reinforcement.Kind.OPEN_POINT);
    }

    private static Stream<String> items(String text) {
        return Arrays.stream(text.split(text.contains(";") ? ";" : ","))
                .map(String::strip)
                .filter(item -> !item.isEmpty());
    }

    /** What people read for one of the attribute's texts. */
    public static <E extends Element> String shown(Attribute<E> attribute, E element, String text, Names names) {
        if (element instanceof Branch branch && attribute.field().label().equals("State")) {
            return Keyed.find(Branch.State.values(), text)
                    .map(state -> names.state(branch.withState(state)))
                    .orElse(text);
        }
        if (TO_BRANCHES.contains(attribute.field().label())) {
            // A name that holds a separator would not read back.
            return items(text)
                    .map(id -> names.branch(id).matches(".*[,;].*") ? id : names.branch(id))
                    .collect(joining("; "));
        }
        return isToABus(attribute, element)
                ? names.bus(text)
                : isToOneBranch(attribute, element) ? names.branch(text) : text;
    }

    /** What is stored for a typed text. */
    public static <E extends Element> String stored(Attribute<E> attribute, E element, String typed, Names names) {
        if (TO_BRANCHES.contains(attribute.field().label())) {
            return items(typed).map(item -> names.findBranch(item).orElse(item)).collect(joining("; "));
        }
        if (isToOneBranch(attribute, element)) {
            return names.findBranch(typed).orElse(typed);
        }
        return isToABus(attribute, element)
                ? names.busId(typed)
                : attribute.choices().stream()
                        .filter(choice ->
                                shown(attribute, element, choice, names).equalsIgnoreCase(typed.strip()))
                        .findFirst()
                        .orElse(typed);
    }
}
