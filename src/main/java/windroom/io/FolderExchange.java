package windroom.io;

import com.sun.jna.Function;
import com.sun.jna.Platform;
import java.nio.file.Path;

/** Lets two folders change places in one step. Linux and macOS have a call for that, which Java does not offer. */
final class FolderExchange {
    /** RENAME_EXCHANGE on Linux, and RENAME_SWAP on macOS. */
    private static final int EXCHANGE = 2;

    /** AT_FDCWD on Linux. */
    private static final int CURRENT_FOLDER = -100;

    private FolderExchange() {}

    /** False, with nothing changed, on Windows and on disks that cannot do it, such as most network drives. */
    static boolean made(Path one, Path other) {
        if (Host.IS_WINDOWS) {
            return false;
        }
        try {
            return Host.IS_MAC
                    ? succeeds("renamex_np", one.toString(), other.toString(), EXCHANGE)
                    : succeeds("renameat2", CURRENT_FOLDER, one.toString(), CURRENT_FOLDER, other.toString(), EXCHANGE);
        } catch (LinkageError noSuchCall) {
            return false;
        }
    }

    private static boolean succeeds(String call, Object... arguments) {
        return Function.getFunction(Platform.C_LIBRARY_NAME, call).invokeInt(arguments) == 0;
    }
}
