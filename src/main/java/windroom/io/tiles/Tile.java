package windroom.io.tiles;

/** One square of a web map, counted from the north-west. */
public record Tile(int zoom, int x, int y) {
    public static final int PIXELS = 256;

    /** The one that holds it, a step further out. */
    public Tile parent() {
        return new Tile(zoom - 1, x / 2, y / 2);
    }

    public String path() {
        return zoom + "/" + x + "/" + y;
    }
}
