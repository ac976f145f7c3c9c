package windroom.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.OptionalInt;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.ChartEntity;
import org.jspecify.annotations.Nullable;
import windroom.input.Require;
import windroom.io.table.TableText;
import windroom.report.look.Palette;
import windroom.study.ChartSpec;
import windroom.study.Result;
import windroom.study.Table;

/** A chart with the table behind it. The window, the PNG and the CSV all come from this. */
public record Chart(ChartSpec spec, Table table) {
    public static final int USUAL_WIDTH = 1000;
    public static final int USUAL_HEIGHT = 560;

    private static final long MOST_PIXELS = 40_000_000;

    public static List<Chart> of(Result result) {
        return result.charts().stream()
                .map(spec -> new Chart(spec, result.table(spec.table())))
                .toList();
    }

    public JFreeChart draw(Palette palette) {
        return ChartFrame.of(new ChartData(spec, table, palette));
    }

    /** The row of the table that a bar, a mark or a cell stands for. */
    public static OptionalInt rowOf(@Nullable ChartEntity entity) {
        return entity == null || entity.getURLText() == null
                ? OptionalInt.empty()
                : OptionalInt.of(Integer.parseInt(entity.getURLText()));
    }

    public String csv() {
        return TableText.csv(table.forPeople());
    }

    /** Refuses a picture too small to read or too large to hold. */
    public static void checkSize(double width, double height, double scale) {
        Require.between("", "the width", width, 300, 10_000);
        Require.between("", "the height", height, 200, 10_000);
        Require.between("", "the resolution factor", scale, 0.5, 10);
        Require.that(
                width * height * scale * scale <= MOST_PIXELS, "", "the picture may have at most 40 million pixels");
    }

    /** Laid out at the given size, and drawn with {@code scale} pixels to each point of it. */
    public byte[] png(int width, int height, double scale, Palette palette) {
        checkSize(width, height, scale);
        var image = new BufferedImage(
                (int) Math.round(width * scale), (int) Math.round(height * scale), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        draw(palette).draw(graphics, new Rectangle2D.Double(0, 0, width, height));
        graphics.dispose();
        try {
            return ChartUtils.encodeAsPNG(image);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
