package windroom.studies.hourlymap;

import windroom.text.Keyed;

/** What is to be connected. */
public enum Connecting implements Keyed {
    WIND,
    SOLAR,
    DEMAND
}
