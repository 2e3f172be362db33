package org.faultline.format.pandapower.write;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** The cells of one row. */
final class ExportedRow {
    private final ExportedTable sheet;
    private final String id;
    private final List<@Nullable Object> cells = new ArrayList<>();
    private long index;

    ExportedRow(ExportedTable sheet, String id) {
        this.sheet = sheet;
        this.id = id;
    }

    String id() {
        return id;
    }

    String table() {
        return sheet.name();
    }

    long index() {
        return index;
    }

    void setIndex(long index) {
        this.index = index;
    }

    @Nullable
    Object cell(int position) {
        return position < cells.size() ? cells.get(position) : null;
    }

    /** A number in a column that pandapower needs even if it is empty. NaN is an empty cell. */
    ExportedRow number(String column, double value) {
        return put(column, ExportedTable.FLOAT, Double.isFinite(value) ? Double.valueOf(value) : null);
    }

    /** A number in a column that is there only if some row fills it, so that pandapower says when it lacks the data. */
    ExportedRow optional(String column, double value) {
        return Double.isFinite(value) ? number(column, value) : this;
    }

    ExportedRow whole(String column, long value) {
        return put(column, ExportedTable.WHOLE, value);
    }

    ExportedRow flag(String column, boolean value) {
        return put(column, ExportedTable.FLAG, value);
    }

    ExportedRow text(String column, @Nullable String value) {
        return put(column, ExportedTable.OBJECT, value);
    }

    /** The index of another row, which is known only when all are there. */
    ExportedRow link(String column, ExportedRow target) {
        return put(column, ExportedTable.WHOLE, target);
    }

    ExportedRow put(String column, String type, @Nullable Object value) {
        int position = sheet.position(column, type);
        while (cells.size() <= position) {
            cells.add(null);
        }
        cells.set(position, value);
        return this;
    }
}
