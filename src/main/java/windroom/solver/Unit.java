package windroom.solver;

import windroom.grid.Generator;

/** A generator in service at an energised node. */
public record Unit(Generator generator, int node) {}
