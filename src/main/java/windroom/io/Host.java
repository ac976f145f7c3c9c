package windroom.io;

/** The operating system that Windroom runs on. */
public final class Host {
    public static final boolean IS_WINDOWS = System.getProperty("os.name", "").startsWith("Windows");
    public static final boolean IS_MAC = System.getProperty("os.name", "").startsWith("Mac");

    private Host() {}
}
