package windroom.io.tiles;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import windroom.input.BadInput;
import windroom.text.Words;

/** Where tiles come from. It is asked from several threads. */
public interface TileSource extends AutoCloseable {
    /** A picture's bytes; empty where the source has no such tile. */
    Optional<byte[]> fetch(Tile tile) throws IOException;

    int leastZoom();

    int mostZoom();

    /** The source's own, as plain text; or empty. */
    String attribution();

    @Override
    void close();

    /**
     * From an address or the name of an MBTiles file.
     *
     * @param cache the folder in which a server's tiles are kept, if they are
     */
    static TileSource of(String where, Optional<Path> cache) {
        if (TileServer.isAddress(where)) {
            return new TileServer(where, cache, TileServer.USUAL_PATIENCE);
        }
        try {
            return new MbTiles(Path.of(where));
        } catch (java.nio.file.InvalidPathException neither) {
            throw new BadInput("", Words.quoted(where) + " is neither an address nor a file");
        }
    }
}
