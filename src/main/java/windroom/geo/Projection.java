package windroom.geo;

/**
 * The Mercator projection that web maps use, so that tiles fit. It keeps shapes and angles, and its scale changes with
 * latitude. On the plane, x runs east and y runs south from the origin.
 *
 * @param unitsPerWorld the length of the equator on the plane
 */
public record Projection(Place origin, double unitsPerWorld) {
    private static final double MOST_LATITUDE_DEG = 85.0511287798;

    /** With one unit of the plane as long as the given distance, at the origin. */
    public static Projection around(Place origin, double kmPerUnit) {
        return new Projection(origin, parallelKm(origin.latitudeDeg()) / kmPerUnit);
    }

    /** The whole way round, on the WGS 84 ellipsoid. */
    private static double parallelKm(double latitudeDeg) {
        double latitude = Math.toRadians(bounded(latitudeDeg));
        return 2
                * Math.PI
                * 6378.137
                * Math.cos(latitude)
                / Math.sqrt(1 - 0.00669438 * Math.pow(Math.sin(latitude), 2));
    }

    private static double bounded(double latitudeDeg) {
        return Math.max(-MOST_LATITUDE_DEG, Math.min(MOST_LATITUDE_DEG, latitudeDeg));
    }

    /** From 0 to 1, from the north-west corner of the world's one tile. */
    public static Xy inWorld(Place place) {
        return new Xy(
                0.5 + place.longitudeDeg() / 360,
                0.5
                        - Math.log(Math.tan(Math.PI / 4 + Math.toRadians(bounded(place.latitudeDeg())) / 2))
                                / (2 * Math.PI));
    }

    /** The short way round, so that a network may cross 180°. */
    public Xy onPlane(Place place) {
        Xy world = inWorld(place);
        Xy zero = inWorld(origin);
        return new Xy(
                unitsPerWorld * Math.IEEEremainder(world.x() - zero.x(), 1), unitsPerWorld * (world.y() - zero.y()));
    }

    public Place place(double x, double y) {
        return new Place(
                Math.IEEEremainder(origin.longitudeDeg() + 360 * x / unitsPerWorld, 360),
                Math.toDegrees(
                        Math.atan(Math.sinh(2 * Math.PI * (0.5 - inWorld(origin).y() - y / unitsPerWorld)))));
    }

    /** From west to east, at the given height of the plane. */
    public double kmPerUnit(double y) {
        return parallelKm(place(0, y).latitudeDeg()) / unitsPerWorld;
    }
}
