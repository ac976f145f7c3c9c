package windroom.io.project;

import java.lang.ref.WeakReference;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import windroom.grid.Network;

/**
 * The hashes of networks that are still in use, by identity: comparing by value would cost what the memory saves. There
 * is no lock, so no thread waits for another's hashing, and two may hash the same network.
 */
final class NetworkHashes {
    private record Known(WeakReference<Network> network, String hash) {}

    private final Queue<Known> known = new ConcurrentLinkedQueue<>();

    Optional<String> find(Network network) {
        return known.stream()
                .filter(entry -> entry.network.refersTo(network))
                .findFirst()
                .map(Known::hash);
    }

    String of(Network network) {
        return find(network).orElseGet(() -> {
            String hash = Sha256.of(network);
            known.removeIf(entry -> entry.network.refersTo(null));
            known.add(new Known(new WeakReference<>(network), hash));
            return hash;
        });
    }
}
