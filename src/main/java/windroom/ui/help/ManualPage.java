package windroom.ui.help;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.OrderedList;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;
import windroom.ui.widgets.Controls;

/** Turns the Markdown that the manual uses into controls. */
final class ManualPage {
    private static final double PICTURE_WIDTH = 760;

    private final Consumer<String> goTo;

    ManualPage(Consumer<String> goTo) {
        this.goTo = goTo;
    }

    private static List<org.commonmark.node.Node> children(org.commonmark.node.Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, org.commonmark.node.Node::getNext)
                .toList();
    }

    VBox render(String markdown) {
        var page = Controls.styled(Controls.named(new VBox(12), "manual-page"), "page");
        children(Parser.builder()
                        .extensions(List.of(TablesExtension.create()))
                        .build()
                        .parse(markdown))
                .forEach(block -> page.getChildren().add(block(block)));
        return page;
    }

    private Node block(org.commonmark.node.Node block) {
        if (block instanceof Heading heading) {
            return flow(heading, heading.getLevel() == 1 ? Styles.TITLE_2 : Styles.TITLE_4);
        }
        if (block instanceof FencedCodeBlock code) {
            return new TextFlow(run(code.getLiteral().strip(), "code"));
        }
        if (block instanceof TableBlock) {
            return table(children(block).stream()
                    .flatMap(part -> children(part).stream())
                    .toList());
        }
        if (block instanceof ListBlock) {
            var list = new GridPane(8, 5);
            children(block).forEach(item -> {
                int row = list.getRowCount();
                list.addRow(
                        row, new TextFlow(run(block instanceof OrderedList ? row + 1 + "." : "•", "")), flow(item, ""));
            });
            list.getColumnConstraints().add(new ColumnConstraints(18));
            return list;
        }
        return flow(block, "");
    }

    /** A column's share of the width follows the root of its longest text, so that short ones keep room. */
    private Node table(List<org.commonmark.node.Node> rows) {
        var grid = new GridPane();
        rows.forEach(row -> grid.addRow(
                rows.indexOf(row),
                children(row).stream()
                        .map(cell -> Controls.styled(
                                flow(cell, rows.indexOf(row) == 0 ? Styles.TEXT_BOLD : ""), "manual-cell"))
                        .toArray(Node[]::new)));
        double[] weights = IntStream.range(0, children(rows.get(0)).size())
                .mapToDouble(column -> Math.sqrt(rows.stream()
                        .mapToInt(row -> inlines(children(row).get(column), "")
                                .mapToInt(run -> run instanceof Text text
                                        ? text.getText().length()
                                        : 10)
                                .sum())
                        .max()
                        .orElseThrow()))
                .toArray();
        for (double weight : weights) {
            var column = new ColumnConstraints();
            column.setPercentWidth(100 * weight / Arrays.stream(weights).sum());
            grid.getColumnConstraints().add(column);
        }
        return grid;
    }

    private TextFlow flow(org.commonmark.node.Node parent, String style) {
        return new TextFlow(inlines(parent, style).toArray(Node[]::new));
    }

    private Stream<Node> inlines(org.commonmark.node.Node parent, String style) {
        return children(parent).stream().flatMap(part -> {
            if (part instanceof org.commonmark.node.Text text) {
                return Stream.of(run(text.getLiteral(), style));
            }
            if (part instanceof Code code) {
                return Stream.of(run(code.getLiteral(), "code"));
            }
            if (part instanceof org.commonmark.node.Image image) {
                return Stream.of(picture(image));
            }
            if (part instanceof Link link && link.getDestination().endsWith(".md")) {
                var control = new Hyperlink(((org.commonmark.node.Text) link.getFirstChild()).getLiteral());
                control.setOnAction(event -> goTo.accept(link.getDestination().replace(".md", "")));
                return Stream.of(control);
            }
            return inlines(part, part instanceof StrongEmphasis ? Styles.TEXT_BOLD : style);
        });
    }

    private static Node picture(org.commonmark.node.Image image) {
        var view = new ImageView(Manual.resource(image.getDestination()).toExternalForm());
        view.setFitWidth(PICTURE_WIDTH);
        view.setPreserveRatio(true);
        view.setAccessibleText(((org.commonmark.node.Text) image.getFirstChild()).getLiteral());
        return view;
    }

    private static Node run(String text, String style) {
        return Controls.styled(new Text(text), "manual-text", style);
    }
}
