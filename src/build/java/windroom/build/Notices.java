package windroom.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes THIRD-PARTY.txt during the build, or fails and names what it lacks. Its arguments are the folder of licences,
 * the list of libraries, their class path, and the file to write.
 */
final class Notices {
    private static final String OWN_NOTICE = "(?i)(.*/)?(?!.*\\.class$)[^/]*(licen[cs]e|notice)[^/]*";
    private static final String NAMES_A_HOLDER = "MIT|BSD-.*";
    private static final String OFFERS_SOURCE = "(L?GPL|MPL|EPL)-.*";

    private static final String OPENING = """
            Windroom includes the libraries below, unchanged. The texts of their licences follow the list, and then
            the notices that come with the libraries themselves. All their classes are in windroom.jar. To use your
            own build of one, replace its classes in that jar, which is a zip file.
            """;

    private record Library(String group, String artifact, String version, String site, List<String> licences) {
        static Library of(String line) {
            List<String> cells = List.of(line.split("\t", -1));
            return new Library(cells.get(0), cells.get(1), cells.get(2), cells.get(3), cells.subList(4, cells.size()));
        }

        String name() {
            return group + ":" + artifact + ":" + version;
        }

        boolean isUnder(String pattern) {
            return licences.stream().anyMatch(licence -> licence.matches(pattern));
        }
    }

    private final Path texts;
    private final Properties credits = new Properties();
    private final StringBuilder list = new StringBuilder(OPENING);
    private final Set<String> licences = new TreeSet<>();
    private final Map<String, Set<String>> librariesByNotice = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();

    private Notices(Path folder) throws IOException {
        texts = folder.resolve("texts");
        try (Reader reader = Files.newBufferedReader(folder.resolve("credits.properties"))) {
            credits.load(reader);
        }
    }

    public static void main(String[] arguments) throws IOException {
        var notices = new Notices(Path.of(arguments[0]));
        List<Path> jars = new ArrayList<>(Stream.of(arguments[2].split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar"))
                .map(Path::of)
                .toList());
        for (String line : Files.readAllLines(Path.of(arguments[1]))) {
            Library library = Library.of(line);
            List<Path> own = jars.stream()
                    .filter(jar -> jar.getParent().endsWith(Path.of(library.artifact, library.version)))
                    .toList();
            jars.removeAll(own);
            notices.add(library, own);
        }
        jars.forEach(jar -> notices.faults.add(jar.getFileName() + " is shipped, but its licence is not known"));
        if (!notices.faults.isEmpty()) {
            notices.faults.forEach(System.err::println);
            System.exit(1);
        }
        Files.writeString(Path.of(arguments[3]), notices.text());
    }

    private void add(Library library, List<Path> jars) throws IOException {
        List<String> own = new ArrayList<>();
        for (Path jar : jars) {
            own.addAll(noticesIn(jar));
        }
        own.forEach(notice -> librariesByNotice
                .computeIfAbsent(notice, first -> new LinkedHashSet<>())
                .add(library.artifact));
        String credit = credits.getProperty(library.artifact, credits.getProperty(library.group, ""));
        if (library.isUnder(NAMES_A_HOLDER) && own.isEmpty() && credit.isEmpty()) {
            faults.add(library.name() + " needs its copyright line in credits.properties");
        }
        for (String licence : library.licences) {
            if (!Files.exists(texts.resolve(licence + ".txt"))) {
                faults.add(library.name() + " is under \"" + licence + "\", which has no text in " + texts);
            }
        }
        licences.addAll(library.licences);
        String source = "Source: on Maven Central, as " + library.name() + ":jar:sources";
        list.append('\n').append(library.name()).append('\n');
        Stream.of(
                        "Licence: " + String.join(", ", library.licences),
                        credit,
                        library.site,
                        library.isUnder(OFFERS_SOURCE) ? source : "")
                .filter(line -> !line.isEmpty())
                .forEach(line -> list.append("  ").append(line).append('\n'));
    }

    private static List<String> noticesIn(Path jar) throws IOException {
        List<String> notices = new ArrayList<>();
        try (var zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().matches(OWN_NOTICE)) {
                    notices.add(new String(zip.getInputStream(entry).readAllBytes(), UTF_8).strip());
                }
            }
        }
        return notices;
    }

    private String text() throws IOException {
        var text = new StringBuilder(list);
        for (String licence : licences) {
            text.append(section(licence, Files.readString(texts.resolve(licence + ".txt"))));
        }
        librariesByNotice.forEach((notice, names) -> text.append(section("From " + String.join(", ", names), notice)));
        return text.toString();
    }

    private static String section(String heading, String body) {
        return "\n==== " + heading + " ====\n\n" + body.stripTrailing() + "\n";
    }
}
