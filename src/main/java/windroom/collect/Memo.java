package windroom.collect;

import java.util.Map;
import java.util.function.Supplier;

/** Keeps what is slow to find in a concurrent map. */
public final class Memo {
    private Memo() {}

    /** Unlike computeIfAbsent, it holds no other thread up for the length of the work. So two may both do it. */
    public static <K, V> V get(Map<K, V> known, K key, Supplier<V> work) {
        V value = known.get(key);
        if (value == null) {
            value = work.get();
            known.put(key, value);
        }
        return value;
    }
}
