package windroom.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import windroom.io.open.Sample;
import windroom.project.StarterData;
import windroom.resource.Series;
import windroom.resource.SyntheticWind;
import windroom.testing.Cases;

/** Takes the manual's pictures: {@code mvn test -Dtest=Screenshots}. With {@code -Dall=FOLDER} it also takes every page of every sample, light and dark. */
class Screenshots extends WindowTestBase {
    private void take(Path file) {
        sleep(600);
        var image = new AtomicReference<Image>();
        interact(() -> image.set(stage.getScene().snapshot(null)));
        int width = (int) image.get().getWidth();
        var picture = new BufferedImage(width, (int) image.get().getHeight(), BufferedImage.TYPE_INT_RGB);
        image.get()
                .getPixelReader()
                .getPixels(
                        0,
                        0,
                        width,
                        picture.getHeight(),
                        PixelFormat.getIntArgbInstance(),
                        ((DataBufferInt) picture.getRaster().getDataBuffer()).getData(),
                        0,
                        width);
        try {
            assertThat(ImageIO.write(picture, "png", file.toFile())).isTrue();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Path inManual(String name) {
        return Path.of("docs", "images", name + ".png");
    }

    @BeforeEach
    void fitALaptop() {
        // A new window sets its own size once more, a moment after it shows.
        sleep(600);
        interact(() -> {
            stage.setMinWidth(0);
            stage.setWidth(1366);
            stage.setHeight(740);
        });
    }

    @Test
    void forTheManual() {
        open(Sample.IEEE_30);
        clickBus("24");
        clickBus("24");
        clickOn("#run");
        waitForText("#headline", "Best found");
        take(inManual("results"));
        clickOn("#network-page");
        waitForMap();
        take(inManual("window"));
        clickOn("#compare-page").clickOn("#compare-machines");
        waitForText("#compare-reasons", "of the gap");
        take(inManual("compare"));
        Series wind = SyntheticWind.draw(StarterData.placeholderWind().months(), 2023, 1, 1)
                .series();
        chosenFiles.add(Cases.write(
                folder,
                "synthetic mast.csv",
                "Time;Speed 80 m (m/s)\n"
                        + IntStream.range(0, wind.size())
                                .mapToObj(hour -> wind.timeText(hour) + ";" + wind.value(hour))
                                .collect(joining("\n"))));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.I);
        waitUntil(() -> texts("#import-figures").contains("m/s"));
        take(inManual("import"));
    }

    @Test
    void ofARequest() {
        open(Sample.REQUEST);
        take(inManual("request"));
        clickOn("#rules-page");
        take(inManual("rules"));
    }

    @ParameterizedTest
    @EnumSource(Sample.class)
    @EnabledIfSystemProperty(named = "all", matches = ".+")
    void everyPage(Sample sample) {
        open(sample);
        clickOn("#run");
        waitUntil(() -> text("#headline").length() > 12);
        for (String theme : List.of("light", "dark")) {
            for (String page : List.of("network", "wind", "turbines", "rules", "study", "results")) {
                clickOn("#" + page + "-page");
                take(Path.of(System.getProperty("all"), sample + "-" + page + "-" + theme + ".png"));
            }
            push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
        }
    }
}
