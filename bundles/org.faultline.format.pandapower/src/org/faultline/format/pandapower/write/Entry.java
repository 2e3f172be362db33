package org.faultline.format.pandapower.write;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** The cells of one row. */
final class Entry {
    private final Sheet sheet;
    private final String id;
    private final List<@Nullable Object> cells = new ArrayList<>();
    private long index;

    Entry(Sheet sheet, String id) {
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
    Entry number(String column, double value) {
        return put(column, Sheet.FLOAT, Double.isFinite(value) ? Double.valueOf(value) : null);
    }

    /** A number in a column that is there only if some row fills it, so that pandapower says when it lacks the data. */
    Entry optional(String column, double value) {
        return Double.isFinite(value) ? number(column, value) : this;
    }

    Entry whole(String column, long value) {
        return put(column, Sheet.WHOLE, value);
    }

    Entry flag(String column, boolean value) {
        return put(column, Sheet.FLAG, value);
    }

    Entry text(String column, @Nullable String value) {
        return put(column, Sheet.OBJECT, value);
    }

    /** The index of another row, which is known only when all are there. */
    Entry link(String column, Entry target) {
        return put(column, Sheet.WHOLE, target);
    }

    Entry put(String column, String type, @Nullable Object value) {
        int position = sheet.position(column, type);
        while (cells.size() <= position) {
            cells.add(null);
        }
        cells.set(position, value);
        return this;
    }
}
