package windroom.io.tiles;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import java.util.Optional;
import org.sqlite.SQLiteConfig;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.SourceFiles;

/** An MBTiles file of pictures. It is only read. */
public final class MbTiles implements TileSource {
    private final Connection database;
    private final int leastZoom;
    private final int mostZoom;
    private final String attribution;

    public MbTiles(Path file) {
        BadInput.inside(file.toString(), () -> SourceFiles.checkedSize(file, Integer.MAX_VALUE));
        Require.that(recognises(file), file.toString(), "is not an MBTiles file");
        var config = new SQLiteConfig();
        config.setReadOnly(true);
        try {
            // SQLite takes no host in an address, so a Windows share becomes a path that starts with two slashes.
            String address = file.toAbsolutePath().toUri().toASCIIString().replaceFirst("^file://(?!/)", "file:////");
            database = config.createConnection("jdbc:sqlite:" + address);
        } catch (SQLException failure) {
            throw new BadInput(file.toString(), "cannot be opened: " + failure.getMessage());
        }
        try (Statement query = database.createStatement()) {
            try (ResultSet first = query.executeQuery("SELECT tile_data FROM tiles LIMIT 1")) {
                Require.that(first.next(), file.toString(), "holds no tile");
                Require.that(
                        Tiles.decode(first.getBytes(1)).isPresent(),
                        file.toString(),
                        "holds vector or WebP tiles; Windroom draws PNG and JPEG tiles");
            }
            leastZoom = Integer.parseInt(text(query, "SELECT min(zoom_level) FROM tiles"));
            mostZoom = Math.min(24, Integer.parseInt(text(query, "SELECT max(zoom_level) FROM tiles")));
            attribution = text(query, "SELECT value FROM metadata WHERE name = 'attribution'")
                    .replaceAll("<[^>]*>", "")
                    .replace("&copy;", "©")
                    .replace("&amp;", "&")
                    .strip();
        } catch (SQLException | NumberFormatException failure) {
            close();
            throw new BadInput(file.toString(), "is a database, but not an MBTiles file, or it is damaged");
        } catch (BadInput refusal) {
            close();
            throw refusal;
        }
    }

    public static boolean recognises(Path file) {
        return new String(SourceFiles.head(file, 15), StandardCharsets.US_ASCII).equals("SQLite format 3");
    }

    private static String text(Statement query, String sql) throws SQLException {
        try (ResultSet found = query.executeQuery(sql)) {
            return found.next() ? Objects.requireNonNullElse(found.getString(1), "") : "";
        }
    }

    @Override
    public synchronized Optional<byte[]> fetch(Tile tile) throws IOException {
        try (PreparedStatement query = database.prepareStatement(
                "SELECT tile_data FROM tiles WHERE zoom_level = ? AND tile_column = ? AND tile_row = ?")) {
            query.setInt(1, tile.zoom());
            query.setInt(2, tile.x());
            // The file counts its rows from the south.
            query.setInt(3, (1 << tile.zoom()) - 1 - tile.y());
            try (ResultSet found = query.executeQuery()) {
                return found.next() ? Optional.ofNullable(found.getBytes(1)) : Optional.empty();
            }
        } catch (SQLException failure) {
            throw new IOException("the file cannot be read", failure);
        }
    }

    @Override
    public int leastZoom() {
        return leastZoom;
    }

    @Override
    public int mostZoom() {
        return mostZoom;
    }

    @Override
    public String attribution() {
        return attribution;
    }

    @Override
    public synchronized void close() {
        try {
            database.close();
        } catch (SQLException harmless) {
            // Nothing was written, so nothing is lost.
        }
    }
}
