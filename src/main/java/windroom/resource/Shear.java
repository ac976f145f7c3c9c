package windroom.resource;

import windroom.input.Require;
import windroom.stored.Key;

/** How the wind grows with height. */
public sealed interface Shear {
    Shear OPEN_LAND = new PowerLaw(1.0 / 7);

    /** The speed at one height over that at another. */
    double factor(double fromM, double toM);

    /** v ∝ h^exponent. */
    record PowerLaw(@Key("shearExponent") double exponent) implements Shear {
        public PowerLaw {
            Require.between("", "the shear exponent", exponent, -0.5, 1);
        }

        @Override
        public double factor(double fromM, double toM) {
            return Math.pow(toM / fromM, exponent);
        }
    }

    /** v ∝ ln(h / roughness). */
    record LogLaw(double roughnessM) implements Shear {
        public LogLaw {
            Require.between("", "the roughness length (m)", roughnessM, 1e-5, 3);
        }

        @Override
        public double factor(double fromM, double toM) {
            return Math.max(0, Math.log(toM / roughnessM)) / Math.log(fromM / roughnessM);
        }
    }
}
