package windroom.ui.session;

import windroom.solver.Limit;
import windroom.study.Field;

/** The one element that the diagram, tables, charts and inspector all show as chosen. */
public record Selection(Kind kind, String id) {
    public static final Selection NOTHING = new Selection(Kind.NOTHING, "");

    /** What is chosen. */
    public enum Kind {
        NOTHING,
        BUS,
        BRANCH
    }

    public static Selection bus(String id) {
        return new Selection(Kind.BUS, id);
    }

    public static Selection branch(String id) {
        return new Selection(Kind.BRANCH, id);
    }

    /** The element that a limit belongs to. */
    public static Selection of(Limit limit) {
        return limit.element().isEmpty()
                ? NOTHING
                : limit.kind() == Limit.Kind.LOADING ? branch(limit.element()) : bus(limit.element());
    }

    /** Whether a column of a result holds bus ids. */
    public static boolean namesBuses(Field column) {
        return column.label().equals("Bus");
    }
}
