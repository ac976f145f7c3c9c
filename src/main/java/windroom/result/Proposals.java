package windroom.result;

import java.util.List;
import java.util.Optional;
import windroom.collect.Lists;
import windroom.grid.Offer;
import windroom.stored.Usual;

/** What a result offers to build, for the letters and the edits that follow from it. */
public record Proposals(@Usual List<Scheme> schemes, @Usual List<Letter> letters) {
    public static final Proposals NONE = new Proposals(List.of(), List.of());

    /** Reinforcements that together make one option firm. */
    public record Scheme(String name, String option, List<Offer.Work> works) {
        public double cost() {
            return Lists.sum(works, Offer.Work::cost);
        }
    }

    public Optional<Letter> letter(String reference) {
        return Lists.find(letters, letter -> letter.reference().equals(reference));
    }
}
