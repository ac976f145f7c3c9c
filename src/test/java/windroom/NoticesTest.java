package windroom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import windroom.testing.Jvm;

/** The build's step that writes the third-party notices, on a synthetic library. */
@Tag("slow")
class NoticesTest {
    @TempDir
    Path folder;

    private Process notices(String listed, String licence, String fileInJar) throws Exception {
        Path jar = Files.createDirectories(folder.resolve("charts/1.0")).resolve("charts-1.0.jar");
        try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry(fileInJar));
            zip.write("Its own words".getBytes(UTF_8));
        }
        Path list = Files.writeString(folder.resolve("list"), "example\t" + listed + "\t1.0\t\t" + licence);
        return Jvm.with(
                        "src/build/java/windroom/build/Notices.java",
                        "installer/licences",
                        list,
                        jar,
                        folder.resolve("notices"))
                .start();
    }

    @Test
    void aLibraryGetsItsLicenceItsOwnNoticeAndThePlaceOfItsSource() throws Exception {
        assertThat(notices("charts", "LGPL-2.1", "META-INF/NOTICE").waitFor()).isZero();
        assertThat(Files.readString(folder.resolve("notices")))
                .contains("GNU LESSER GENERAL PUBLIC LICENSE", "Its own words", "example:charts:1.0:jar:sources");
    }

    @ParameterizedTest
    @CsvSource({"charts, Unheard of, Unheard of", "charts, MIT, credits.properties", "other, Apache-2.0, charts-1.0.jar"
    })
    void whatIsMissingFailsTheBuild(String listed, String licence, String named) throws Exception {
        Process process = notices(listed, licence, "License.class");
        assertThat(process.getErrorStream()).asString(UTF_8).contains(named);
        assertThat(process.waitFor()).isEqualTo(1);
        assertThat(folder.resolve("notices")).doesNotExist();
    }
}
