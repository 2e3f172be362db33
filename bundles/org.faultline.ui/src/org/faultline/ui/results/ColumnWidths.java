package org.faultline.ui.results;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.TableColumn;
import org.faultline.study.Table;

/** Sizes the columns of a virtual table from its data, since most rows are never drawn. */
final class ColumnWidths {
    private static final int PADDING = 14;
    private static final int SORT_ARROW = 18;
    private static final int WIDEST = 900;

    private ColumnWidths() {}

    /** A number must never be cut short. A column of text keeps the width that the user gave it. */
    static void fit(org.eclipse.swt.widgets.Table widget, ShownRows rows, String sortBy, boolean icons, boolean anew) {
        int[] columns = rows.columns().toArray();
        var gc = new GC(widget);
        try {
            for (int i = 0; i < columns.length; i++) {
                TableColumn column = widget.getColumn(i);
                boolean sorted = rows.table().columns().get(columns[i]).id().equals(sortBy);
                int icon = i == 0 && icons ? SORT_ARROW + 4 : 0;
                gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
                int heading = gc.stringExtent(column.getText()).x + (sorted ? SORT_ARROW : 0);
                gc.setFont(widget.getFont());
                int width = PADDING
                        + Math.max(heading, Math.min(WIDEST, gc.stringExtent(longest(rows, columns[i])).x + icon));
                boolean grown = rows.table().isNumber(columns[i])
                        || !(column.getData() instanceof Integer last)
                        || width > last;
                if (anew || grown && width > column.getWidth()) {
                    column.setWidth(width);
                    column.setData(width);
                }
            }
        } finally {
            gc.dispose();
        }
    }

    private static String longest(ShownRows rows, int column) {
        Table table = rows.table();
        if (table.isNumber(column)) {
            int[] extremes = extremes(table, column);
            return IntStream.of(extremes)
                    .mapToObj(row -> rows.text(row, column))
                    .max(Comparator.comparing(String::length))
                    .orElse("");
        }
        String longest = "";
        for (int row = 0; row < table.rowCount(); row++) {
            longest = table.text(row, column).length() > longest.length() ? table.text(row, column) : longest;
        }
        // Another text of the same length may have wider letters.
        return longest + "n";
    }

    /** The rows with the lowest, the highest and the tiniest number, one of which is the longest when written. */
    private static int[] extremes(Table table, int column) {
        int[] found = {};
        for (int row = 0; row < table.rowCount(); row++) {
            double value = table.number(row, column);
            if (value != 0 && !Double.isNaN(value)) {
                found = found.length == 0 ? new int[] {row, row, row} : found;
                found[0] = value < table.number(found[0], column) ? row : found[0];
                found[1] = value > table.number(found[1], column) ? row : found[1];
                found[2] = Math.abs(value) < Math.abs(table.number(found[2], column)) ? row : found[2];
            }
        }
        return found;
    }
}
