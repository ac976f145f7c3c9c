package windroom.io;

/** The operating system that Windroom runs on. */
public final class Host {
    public static final boolean IS_WINDOWS = System.getProperty("os.name", "").startsWith("Windows");

    private Host() {}
}
