package windroom.search;

import java.util.List;

/** A step of a local search over sizes at sites: to one site from another, where −1 stands for none. */
public record SiteMove(int to, int from) {
    /** More or less at a site, or moved between it and the largest. A move keeps the total, and so passes where the sites share one limit. */
    public static List<SiteMove> around(int site, int largest) {
        return List.of(
                new SiteMove(site, -1),
                new SiteMove(-1, site),
                new SiteMove(site, largest),
                new SiteMove(largest, site));
    }

    /** What a site gains when so much is moved. */
    public int sign(int site) {
        return (site == to ? 1 : 0) - (site == from ? 1 : 0);
    }
}
