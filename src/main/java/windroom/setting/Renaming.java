package windroom.setting;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import windroom.grid.Ids;

/** What became of each id or name in an edit: the same, another, or nothing. */
public record Renaming(Set<Referent> renamed, Function<String, Optional<String>> newName) {

    public Renaming(Referent renamed, Function<String, Optional<String>> newName) {
        this(Set.of(renamed), newName);
    }

    /** Of one thing, which is deleted if it has no new name. */
    public static Renaming of(String oldName, Optional<String> newName, Referent... renamed) {
        return new Renaming(Set.of(renamed), name -> name.equals(oldName) ? newName : Optional.of(name));
    }

    public Optional<String> of(Referent referent, String name) {
        return renamed.contains(referent) ? newName.apply(name) : Optional.of(name);
    }

    public List<String> all(Referent referent, List<String> names) {
        return names.stream().flatMap(name -> of(referent, name).stream()).toList();
    }

    public <T> Map<String, T> keys(Referent referent, Map<String, T> byName) {
        return Ids.renamed(byName, name -> of(referent, name));
    }
}
