package windroom.report.chart;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import java.util.OptionalInt;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.ChartEntity;
import org.jspecify.annotations.Nullable;
import windroom.report.look.Palette;
import windroom.report.look.Picture;
import windroom.study.ChartSpec;
import windroom.study.Result;
import windroom.study.Table;

/** A chart with the table behind it. The window, the PNG, the SVG and the CSV all come from this. */
public record Chart(ChartSpec spec, Table table) implements Picture {
    public static List<Chart> of(Result result) {
        return result.charts().stream()
                .map(spec -> new Chart(spec, result.table(spec.table())))
                .toList();
    }

    public JFreeChart draw(Palette palette) {
        return ChartFrame.of(new ChartData(spec, table, palette));
    }

    @Override
    public void draw(Graphics2D graphics, int width, int height, Palette palette) {
        draw(palette).draw(graphics, new Rectangle(width, height));
    }

    /** The row of the table that a bar, a mark or a cell stands for. */
    public static OptionalInt rowOf(@Nullable ChartEntity entity) {
        return entity == null || entity.getURLText() == null
                ? OptionalInt.empty()
                : OptionalInt.of(Integer.parseInt(entity.getURLText()));
    }
}
