package windroom.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.text.Numbers;

/** Reads a user's file, whatever encoding it was saved in, and words what can go wrong. */
public final class SourceFiles {
    private SourceFiles() {}

    /** Refuses, before reading any of it, a file that is missing, empty or too large. */
    public static long checkedSize(Path file, int mostMegabytes) {
        Require.that(!Files.isDirectory(file), "", "is a folder, not a file");
        try {
            long size = Files.size(file);
            Require.that(size > 0, "", "the file is empty");
            Require.that(
                    size <= mostMegabytes * 1_000_000L,
                    "",
                    "the file has " + Numbers.fixed(size / 1e6, 0) + " MB; the limit is "
                            + Numbers.fixed(mostMegabytes, 0) + " MB");
            return size;
        } catch (IOException failure) {
            throw new BadInput("", describe(failure));
        }
    }

    public static String readText(Path file, int mostMegabytes) {
        checkedSize(file, mostMegabytes);
        try {
            return decode(Files.readAllBytes(file));
        } catch (IOException failure) {
            throw new BadInput("", describe(failure));
        }
    }

    public static byte[] readBytes(Path file) {
        return head(file, Integer.MAX_VALUE);
    }

    /** Through any link, and in any letter case that the disk ignores. */
    public static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }

    public static byte[] head(Path file, int mostBytes) {
        try (InputStream stream = Files.newInputStream(file)) {
            return stream.readNBytes(mostBytes);
        } catch (IOException failure) {
            throw new BadInput("", describe(failure));
        }
    }

    public static String decode(byte[] bytes) {
        String text = new String(bytes, encodingOf(bytes));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /**
     * From the start of a file: UTF-16 by its mark, else UTF-8 if that is valid, else Windows-1252. A statistical
     * detector would not do, as it takes a few German or Swedish names for Greek or Hebrew.
     */
    public static Charset encodingOf(byte[] head) {
        try (BOMInputStream start = BOMInputStream.builder()
                .setByteArray(head)
                .setByteOrderMarks(ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get()) {
            return Charset.forName(
                    start.hasBOM() ? start.getBOMCharsetName() : isUtf8(head) ? "UTF-8" : "windows-1252");
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** The head may end in the middle of a letter. */
    private static boolean isUtf8(byte[] head) {
        return !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                .isError();
    }

    public static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "access is denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way of the folder";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        // Windows ends its reasons with a full stop, and ours go on or get one later.
        return reason == null ? "the system gave no reason" : reason.strip().replaceFirst("\\.$", "");
    }

    /** The file's name without its folder and extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** Hands on XML in parts. It stops at a huge attribute or text, since a parser would hold the whole of it several times over. */
    public static void passXml(String name, InputStream stream, Consumer<byte[]> onPart) throws IOException {
        int sinceTag = 0;
        for (byte[] part = stream.readNBytes(1 << 16); part.length > 0; part = stream.readNBytes(1 << 16)) {
            for (byte sign : part) {
                sinceTag = sign == '<' ? 0 : sinceTag + 1;
            }
            Require.that(sinceTag <= 1 << 20, name, "has an attribute or a text that is longer than the limit of 1 MB");
            onPart.accept(part);
        }
    }
}
