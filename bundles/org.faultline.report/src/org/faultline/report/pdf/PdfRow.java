package org.faultline.report.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.faultline.diagram.Box;
import org.faultline.diagram.Primitive;

/** Texts side by side, each wrapped to its column. A row that is taller than a page runs on. */
final class PdfRow {
    static final double PADDING = 3.5;

    private static final double GAP = 1.5;

    /** What is done at the top of a new page, before the row goes on. */
    @FunctionalInterface
    interface Heading {
        void repeat() throws IOException;
    }

    private record Line(String text, PdfTextStyle style) {}

    private record Cell(double x, double width, boolean isRight, List<Line> lines) {}

    private final PdfPages pages;
    private final List<Cell> cells = new ArrayList<>();
    private double right;
    private double leading;

    PdfRow(PdfPages pages) {
        this.pages = pages;
    }

    /** Starts the next cell. */
    PdfRow cell(double width, boolean isRight) {
        cells.add(new Cell(right, width, isRight, new ArrayList<>()));
        right += width;
        return this;
    }

    /** Adds a paragraph to the last cell. */
    PdfRow text(String text, PdfTextStyle style) throws IOException {
        Cell cell = cells.get(cells.size() - 1);
        pages.wrap(text, cell.width() - 2 * PADDING, style)
                .forEach(line -> cell.lines().add(new Line(line, style)));
        leading = Math.max(leading, style.leading());
        return this;
    }

    double height() {
        return lineCount() * leading + 2 * GAP;
    }

    /** Paints the row's background. */
    PdfRow on(int colour) throws IOException {
        pages.fill(new Box(0, 0, right, height()), colour);
        return this;
    }

    /** @param rule the colour of the line under it, or {@link Primitive#NONE} */
    void set(int rule, Heading heading) throws IOException {
        if (pages.need(Math.min(height(), 12 * leading))) {
            heading.repeat();
        }
        pages.advance(GAP);
        for (int index = 0; index < lineCount(); index++) {
            if (pages.need(leading)) {
                heading.repeat();
            }
            for (Cell cell : cells) {
                if (index < cell.lines().size()) {
                    Line line = cell.lines().get(index);
                    double indent = cell.isRight()
                            ? cell.width() - PADDING - pages.measure(line.text(), line.style())
                            : PADDING;
                    pages.text(line.text(), cell.x() + indent, 0, line.style());
                }
            }
            pages.advance(leading);
        }
        pages.advance(GAP);
        if (rule != Primitive.NONE) {
            pages.fill(new Box(0, -0.2, right, 0.2), rule);
        }
    }

    void set(int rule) throws IOException {
        set(rule, () -> {});
    }

    private int lineCount() {
        return cells.stream().mapToInt(cell -> cell.lines().size()).max().orElse(0);
    }
}
