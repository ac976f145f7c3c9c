package windroom.studies.connection;

import windroom.grid.Request;

/**
 * Who asks, and for what.
 *
 * @param reference where the register has it, that row gives the place in the queue, the name, the technology and the power
 */
public record Applicant(String reference, String name, Request.Technology technology) {
    public static final Applicant NONE = new Applicant("", "", Request.Technology.WIND);

    static Applicant of(Request request) {
        return new Applicant(request.id(), request.applicant(), request.technology());
    }

    /** For a sentence. */
    String plant() {
        return switch (technology) {
            case WIND -> "wind farm";
            case SOLAR -> "solar plant";
            case STORAGE -> "storage plant";
            case DEMAND -> "load";
        };
    }

    boolean followsWeather() {
        return technology == Request.Technology.WIND || technology == Request.Technology.SOLAR;
    }
}
