package windroom.testing;

import java.nio.file.Path;
import java.util.Random;
import windroom.io.AtomicFile;

/** A synthetic three-bus MATPOWER case, for tests to vary. */
public final class Cases {
    public static final String THREE_BUSES = """
            function mpc = three
            mpc.version = '2';
            mpc.baseMVA = 10;
            mpc.bus = [
              1 3 0 0 0 0 1 1 0 20 1 1.05 0.95;
              2 1 2 1 0 0 1 1 0 20 1 1.05 0.95;
              7 1 3 1 0 0 1 1 0 20 1 1.05 0.95;
            ];
            mpc.gen = [
              1 0 0 20 -20 1 10 1 20 -20;
            ];
            mpc.branch = [
              1 2 0.01 0.02 0 12 0 0 0 0 1 -360 360;
              2 7 0.02 0.03 0  6 0 0 0 0 1 -360 360;
            ];
            mpc.gencost = [ 2 0 0 2 30 0 ];
            """;

    private Cases() {}

    public static Path write(Path folder, String name, String text) {
        AtomicFile.write(folder.resolve(name), text);
        return folder.resolve(name);
    }

    /** With up to three small pieces dropped or replaced. */
    public static String damaged(String original, Random random) {
        String noise = "0019-.,;:/[]{}()'\"=%\n eE*~";
        var text = new StringBuilder(original);
        for (int change = random.nextInt(3); change >= 0; change--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(4),
                    random.nextBoolean() ? "" : "" + noise.charAt(random.nextInt(noise.length())));
        }
        return text.toString();
    }
}
