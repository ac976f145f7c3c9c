package windroom.io.network.powsybl;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.SourceFiles;
import windroom.io.network.Remarks;

/** Finds the files of one CGMES model at one moment: in an archive, in archives within it, or side by side. */
final class CgmesProfiles {
    private static final int MOST_UNPACKED_BYTES = 1_000_000_000;
    private static final int HEADER_BYTES = 30_000;
    private static final int MOST_NEIGHBOURS = 40;
    private static final Pattern BOUNDARY_NAME = Pattern.compile("(?i).*(BD|boundary).*");

    /** @param firstObject tells two states of one network from the parts of two */
    private record Profile(
            String name,
            Supplier<byte[]> content,
            String id,
            String kind,
            String authority,
            String time,
            List<String> needs,
            String firstObject) {
        static Profile of(String name, byte[] start, Supplier<byte[]> content) {
            String head = SourceFiles.decode(start);
            Function<String, List<String>> all = regex -> Pattern.compile(regex)
                    .matcher(head)
                    .results()
                    .map(found -> found.group(1).strip())
                    .toList();
            UnaryOperator<String> first =
                    regex -> all.apply(regex).stream().findFirst().orElse("");
            return new Profile(
                    name,
                    content,
                    first.apply("FullModel\\s[^>]*about=\"([^\"]*)"),
                    all.apply("Model\\.profile>([^<]+)</").stream().sorted().collect(joining(" ")),
                    first.apply("Model\\.modelingAuthoritySet>([^<]+)</"),
                    first.apply("Model\\.scenarioTime>([^<]+)</"),
                    all.apply("Model\\.DependentOn\\s[^>]*resource=\"([^\"]*)"),
                    first.apply("<cim:\\w+\\s+rdf:(?:ID|about)=\"([^\"]*)"));
        }

        boolean isBoundary() {
            return kind.contains("Boundary");
        }

        boolean holdsPlaces() {
            return kind.contains("GeographicalLocation");
        }

        boolean hasNoBearing() {
            return kind.matches(".*(DiagramLayout|GeographicalLocation|Dynamics).*")
                    && !kind.matches(".*(Equipment|Topology|SteadyState|StateVariables).*");
        }

        boolean standsFor(Profile other) {
            return kind.equals(other.kind)
                    && !kind.isEmpty()
                    && ((!firstObject.isEmpty()
                                    && firstObject.equals(other.firstObject)
                                    && authority.equals(other.authority))
                            || (!time.equals(other.time)
                                    && authority.equals(other.authority)
                                    && (!kind.contains("Equipment") || isBoundary())));
        }
    }

    private final List<Profile> taken = new ArrayList<>();
    private final List<Profile> passed = new ArrayList<>();
    private final List<String> borrowed = new ArrayList<>();
    private long unpackedBytes;

    CgmesProfiles(Path file) {
        List<Profile> found = new ArrayList<>();
        try {
            List<Path> folder;
            try (Stream<Path> files =
                    Files.list(requireNonNull(file.toAbsolutePath().getParent()))) {
                folder = files.filter(Files::isRegularFile).sorted().toList();
            }
            // The profiles of one model lie side by side, and differ in name only by EQ, SSH, TP, SV or GL.
            Function<Path, String> model = path ->
                    String.valueOf(path.getFileName()).replaceAll("(?i)(?<![a-z])(EQ|SSH|TP|SV|GL)(?![a-z])", "");
            for (Path other : folder) {
                if (model.apply(other).equals(model.apply(file))) {
                    gather(other, any -> true, found);
                }
            }
            if (found.stream().noneMatch(Profile::isBoundary)) {
                addBoundary(folder, found);
            }
        } catch (IOException failure) {
            throw new BadInput("", "the archive is damaged, or cannot be read: " + SourceFiles.describe(failure));
        }
        found.sort(Comparator.comparing(Profile::time).thenComparing(Profile::name));
        found.forEach(profile ->
                (profile.hasNoBearing() || taken.stream().anyMatch(profile::standsFor) ? passed : taken).add(profile));
    }

    /** The set that the model names or, failing that, one that is named as a boundary set. */
    private void addBoundary(List<Path> folder, List<Profile> found) {
        Set<String> missing = found.stream()
                .flatMap(profile -> profile.needs.stream())
                .collect(Collectors.toCollection(HashSet::new));
        found.forEach(profile -> missing.remove(profile.id));
        Predicate<Path> named = path ->
                BOUNDARY_NAME.matcher(String.valueOf(path.getFileName())).matches();
        List<Profile> sets = new ArrayList<>();
        for (Path other : folder.stream()
                .filter(path ->
                        path.toString().matches("(?i).*\\.(xml|zip)") && (named.test(path) || !missing.isEmpty()))
                .sorted(Comparator.comparing(named.negate()::test))
                .limit(MOST_NEIGHBOURS)
                .toList()) {
            List<Profile> inside = new ArrayList<>();
            try {
                if (Files.size(other) < 20_000_000) {
                    gather(
                            other,
                            name -> named.test(other)
                                    || BOUNDARY_NAME.matcher(name).matches(),
                            inside);
                }
            } catch (IOException | IllegalArgumentException damagedNeighbour) {
                continue;
            }
            inside.removeIf(profile -> !profile.isBoundary()
                    || !(named.test(other) || inside.stream().anyMatch(part -> missing.contains(part.id))));
            sets.addAll(inside);
        }
        List<Profile> wanted = sets.stream()
                .filter(profile ->
                        missing.contains(profile.id) || profile.needs.stream().anyMatch(missing::contains))
                .toList();
        for (Profile profile : wanted.isEmpty() ? sets : wanted) {
            found.add(profile);
            borrowed.add(profile.name);
        }
    }

    private void gather(Path file, Predicate<String> wanted, List<Profile> found) throws IOException {
        String name = String.valueOf(file.getFileName());
        byte[] start = SourceFiles.head(file, HEADER_BYTES);
        if (start.length > 1 && start[0] == 'P' && start[1] == 'K') {
            unpack(counted(Files.size(file), () -> SourceFiles.readBytes(file)), 0, wanted, found);
        } else if (wanted.test(name)) {
            long size = Files.size(file);
            found.add(Profile.of(
                    name.matches("(?i).*\\.xml") ? name : name + ".xml",
                    start,
                    () -> counted(size, () -> xml(name, () -> Files.newInputStream(file), size))));
        }
    }

    private byte[] counted(long size, Supplier<byte[]> content) {
        unpackedBytes += size;
        Require.that(unpackedBytes <= MOST_UNPACKED_BYTES, "", "the model unpacks to more than the limit of 1,000 MB");
        return content.get();
    }

    /** Only the start of a profile is unpacked until it is known to be wanted. An archive in memory needs no closing. */
    private void unpack(byte[] archive, int depth, Predicate<String> wanted, List<Profile> found) throws IOException {
        ZipFile zip = ZipFile.builder().setByteArray(archive).get();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            String name = entry.getName().replaceFirst(".*[/\\\\]", "");

            if (name.matches("(?i)[^.].*\\.zip") && depth < 3 && wanted.test(name)) {
                unpack(
                        counted(entry.getSize(), () -> read(zip, entry, (int) entry.getSize())),
                        depth + 1,
                        any -> true,
                        found);
            } else if (name.matches("(?i)[^.].*\\.xml") && wanted.test(name)) {
                found.add(Profile.of(
                        name,
                        read(zip, entry, HEADER_BYTES),
                        () -> counted(
                                entry.getSize(), () -> xml(name, () -> zip.getInputStream(entry), entry.getSize()))));
            }
            Require.that(found.size() < 5000, "", "the archive holds more than the limit of 5,000 profiles");
        }
    }

    private interface Source {
        InputStream open() throws IOException;
    }

    private static byte[] xml(String name, Source source, long size) {
        var content = new ByteArrayOutputStream();
        try (InputStream stream = source.open()) {
            SourceFiles.passXml(name, stream, part -> {
                content.writeBytes(part);
                Require.that(content.size() <= size, name, "is longer than its archive says; the archive is damaged");
            });
        } catch (IOException failure) {
            throw new BadInput(name, "cannot be read; it or its archive is damaged");
        }
        return content.toByteArray();
    }

    private static byte[] read(ZipFile zip, ZipArchiveEntry entry, int mostBytes) {
        try (InputStream stream = zip.getInputStream(entry)) {
            return stream.readNBytes(mostBytes);
        } catch (IOException failure) {
            throw new BadInput(entry.getName(), "cannot be unpacked; the archive is damaged");
        }
    }

    /** By file name. Of several moments it is the first. */
    Map<String, byte[]> ofOneMoment() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        taken.forEach(profile -> files.put(
                files.containsKey(profile.name) ? files.size() + "_" + profile.name : profile.name,
                profile.content.get()));
        return files;
    }

    /** The GL profiles that stand on their own, which PowSyBl is not given. */
    void enterPlaces(CimModel into) {
        passed.stream()
                .filter(Profile::holdsPlaces)
                .forEach(profile -> into.enter(profile.name, profile.content.get()));
    }

    void tell(Remarks remarks) {
        String moment = taken.stream()
                .filter(profile -> profile.kind.contains("SteadyState"))
                .map(profile -> (profile.time.isEmpty() ? "" : profile.time + " in ") + profile.name)
                .findFirst()
                .orElse("");
        for (Profile profile : passed) {
            if (profile.hasNoBearing() && !profile.holdsPlaces()) {
                remarks.note("Profiles of diagrams and dynamics are passed over", profile.name);
            } else if (!profile.hasNoBearing() && !profile.isBoundary()) {
                remarks.leftOut(
                        "The model has several time steps. The first is taken" + (moment.isEmpty() ? "" : ", " + moment)
                                + ", and these profiles are left out",
                        profile.name,
                        0);
            }
        }
        borrowed.forEach(name -> remarks.assumed("The boundary set is taken from the same folder", name));
        if (moment.isEmpty()) {
            remarks.leftOut(
                    "The model has no SSH profile, so loads, set points and switches may not be as they were solved",
                    "",
                    0);
        }
    }
}
