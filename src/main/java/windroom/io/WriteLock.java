package windroom.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Lets one process at a time check and write something. The system frees the lock of a process that is killed. */
final class WriteLock {
    interface Work {
        void run() throws IOException;
    }

    private WriteLock() {}

    /** Synchronized, since the system's locks do not keep the threads of one process apart. */
    static synchronized void holding(Path lockFile, Work work) throws IOException {
        while (true) {
            try (FileChannel channel = FileChannel.open(
                    lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
                lock(channel);
                if (channel.size() == 0) {
                    try {
                        work.run();
                        return;
                    } finally {
                        Files.deleteIfExists(lockFile);
                        // Tells whoever waits on the deleted file to make a new one.
                        channel.write(ByteBuffer.allocate(1));
                    }
                }
                if (FileStamp.of(lockFile).filter(stamp -> stamp.size() > 0).isPresent()) {
                    throw new IOException(lockFile + " is in the way");
                }
            }
        }
    }

    private static void lock(FileChannel channel) {
        try {
            channel.lock();
        } catch (IOException unsupported) {
            // Some network drives have no locks. The work still makes its own checks.
        }
    }
}
