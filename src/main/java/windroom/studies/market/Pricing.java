package windroom.studies.market;

import windroom.text.Keyed;

/** How the pool clears. The substation offers any amount at wholesale, and offers are taken from the cheapest up. */
enum Pricing implements Keyed {
    UNIFORM,
    PAY_AS_BID;

    /** A tie goes to the wind. */
    static boolean accepts(double offer, double wholesale) {
        return offer <= wholesale;
    }

    /** What an accepted offer is paid. */
    double price(double offer, double wholesale, boolean substationSells) {
        return this == UNIFORM && substationSells ? wholesale : offer;
    }
}
