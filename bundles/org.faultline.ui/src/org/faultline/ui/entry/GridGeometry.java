package org.faultline.ui.entry;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;
import org.faultline.model.Numbers;
import org.faultline.model.network.Asset;

/** Where the cells of a sheet are on a canvas. The heading and the first column do not scroll. */
final class GridGeometry {
    static final int PAD = 6;

    private static final int SHOWN_DIGITS = 7;
    private static final int SAMPLED_ROWS = 200;
    private static final int NARROWEST = 30;
    private static final int WIDEST = 240;
    private static final int GRIP = 4;

    private final Canvas canvas;
    private final EntrySheet sheet;
    private final Map<ValueSlot, Integer> widths = new HashMap<>();
    private final Map<ValueSlot, List<String>> headings = new HashMap<>();
    private final int lineHeight;

    GridGeometry(Canvas canvas, EntrySheet sheet) {
        this.canvas = canvas;
        this.sheet = sheet;
        var gc = new GC(canvas);
        lineHeight = gc.getFontMetrics().getHeight();
        sheet.slots().forEach(slot -> measure(gc, slot));
        gc.dispose();
    }

    /** A cell's text. A long number is rounded; its editor, its tool tip and a copy have all digits. */
    static String shown(ValueSlot slot, Asset asset) {
        return slot.shown(asset) instanceof Double number
                ? Numbers.rounded(number, SHOWN_DIGITS)
                : slot.text(asset).replace('\n', ' ');
    }

    int lineHeight() {
        return lineHeight;
    }

    int rowHeight() {
        return lineHeight + 7;
    }

    int headHeight() {
        return 3 * lineHeight + 10;
    }

    /** A column's label in one line or two. */
    List<String> heading(ValueSlot slot) {
        return headings.getOrDefault(slot, List.of());
    }

    int width(int column) {
        return widths.getOrDefault(sheet.columns().get(column), NARROWEST);
    }

    void setWidth(int column, int width) {
        widths.put(sheet.columns().get(column), Math.max(NARROWEST, width));
        updateBars();
    }

    int topRow() {
        return canvas.getVerticalBar().getSelection();
    }

    /** How many rows are wholly in sight. */
    int pageRows() {
        return Math.max(1, (canvas.getClientArea().height - headHeight()) / rowHeight());
    }

    int left(int column) {
        return column == 0 ? 0 : offset(column) - canvas.getHorizontalBar().getSelection();
    }

    Rectangle cell(int row, int column) {
        return new Rectangle(left(column), headHeight() + (row - topRow()) * rowHeight(), width(column), rowHeight());
    }

    /** The row at a height, which may be beyond either end. */
    int rowAt(int y) {
        return topRow() + Math.floorDiv(y - headHeight(), rowHeight());
    }

    /** The column at a place, or -1 beyond the last. */
    int columnAt(int x) {
        return IntStream.range(0, sheet.columns().size())
                .filter(column -> x < left(column) + width(column))
                .findFirst()
                .orElse(-1);
    }

    /** The column whose right edge in the heading is at this point, or -1. */
    int edgeAt(int x, int y) {
        int column = columnAt(x - GRIP);
        return y < headHeight() && column >= 0 && left(column) + width(column) - x <= GRIP ? column : -1;
    }

    void updateBars() {
        int rows = sheet.rows().size() + 1;
        int page = Math.min(rows, pageRows());
        canvas.getVerticalBar().setValues(Math.min(topRow(), rows - page), 0, rows, page, 1, page);
        ScrollBar across = canvas.getHorizontalBar();
        int total = offset(sheet.columns().size());
        int room = Math.max(1, Math.min(total, canvas.getClientArea().width));
        across.setValues(
                Math.min(across.getSelection(), total - room), 0, total, room, NARROWEST, Math.max(1, room - width(0)));
    }

    /** Scrolls as little as will bring a cell into sight. */
    void reveal(int row, int column) {
        canvas.getVerticalBar().setSelection(Math.min(row, Math.max(topRow(), row - pageRows() + 1)));
        if (column > 0) {
            ScrollBar across = canvas.getHorizontalBar();
            int least = offset(column + 1) - canvas.getClientArea().width;
            across.setSelection(Math.min(offset(column) - width(0), Math.max(across.getSelection(), least)));
        }
    }

    private int offset(int column) {
        return IntStream.range(0, column).map(this::width).sum();
    }

    private void measure(GC gc, ValueSlot slot) {
        String label = slot.label();
        int middle = label.length() / 2;
        int cut = IntStream.range(0, label.length())
                .filter(at -> label.charAt(at) == ' ')
                .boxed()
                .min(Comparator.comparingInt(at -> Math.abs(at - middle)))
                .orElse(-1);
        List<String> lines = cut < 0 || label.length() < 11
                ? List.of(label)
                : List.of(label.substring(0, cut), label.substring(cut + 1));
        headings.put(slot, lines);
        int rows = sheet.rows().size();
        String longest = IntStream.iterate(0, row -> row < rows, row -> row + 1 + rows / SAMPLED_ROWS)
                .mapToObj(row -> shown(slot, sheet.rows().get(row)))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        String least = slot.isFlag() ? "" : slot.field().isNumber() ? "0.00000" : "Overhead";
        int text = Stream.concat(lines.stream(), Stream.of(longest + "0", least))
                .mapToInt(line -> gc.stringExtent(line).x)
                .max()
                .orElse(0);
        int symbol = SymbolTypesetter.width(gc, slot.field().symbol()) + gc.stringExtent(" [" + slot.unit() + "] ▴").x;
        widths.put(slot, Math.min(WIDEST, Math.max(text, symbol) + 2 * PAD + 2));
    }
}
