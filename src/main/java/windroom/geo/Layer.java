package windroom.geo;

import java.util.List;
import windroom.input.Require;
import windroom.stored.Usual;
import windroom.text.Keyed;

/** A background of the user's own, such as boundaries or protected areas. */
public record Layer(String name, @Usual String attribution, List<Feature> features) {
    /** How a feature is drawn. */
    public enum Kind implements Keyed {
        POINT,
        LINE,
        AREA
    }

    /** The parts are its points, its lines, or its outlines with their holes. */
    public record Feature(Kind kind, @Usual String label, List<List<Place>> parts) {
        public Feature {
            parts = parts.stream()
                    .filter(part -> !part.isEmpty())
                    .map(List::copyOf)
                    .toList();
        }
    }

    public Layer {
        Require.that(!name.isBlank(), "layer", "needs a name");
        features = List.copyOf(features);
    }
}
