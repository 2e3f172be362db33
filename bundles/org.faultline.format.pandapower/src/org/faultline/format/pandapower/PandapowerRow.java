package org.faultline.format.pandapower;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.format.pandapower.json.JsonValues;
import org.faultline.format.pandapower.json.PandapowerConventions;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;

/** One row of a table, read by column name. A cell of the wrong type is an error at the attribute it was meant for. */
final class PandapowerRow {
    static final String REPLACED = "has characters that cannot be stored; they were replaced by U+FFFD";

    /** What pandas makes of an empty cell when a column is turned into strings. */
    private static final Set<String> EMPTY_WORDS = Set.of("", "nan", "NaN", "None", "<NA>");

    private final String table;
    private final long index;
    private final String id;
    private final Map<String, Integer> columns;
    private final List<?> cells;
    private final Findings findings;

    PandapowerRow(String table, long index, Map<String, Integer> columns, List<?> cells, Findings findings) {
        this.table = table;
        this.index = index;
        this.columns = columns;
        this.cells = cells;
        String given = JsonValues.text(peek(PandapowerConventions.ID_COLUMN));
        this.id = given == null || given.isBlank() ? id(table, index) : JsonValues.storable(given);
        this.findings = findings;
    }

    static String id(String table, long index) {
        return table + "-" + index;
    }

    String id() {
        return id;
    }

    String table() {
        return table;
    }

    long index() {
        return index;
    }

    boolean hasColumn(String column) {
        return columns.containsKey(column);
    }

    /** Sets a numeric attribute from a column of the same unit. */
    void copy(Asset asset, String column, String attribute) {
        asset.eSet(asset.eClass().getEStructuralFeature(attribute), number(column, attribute));
    }

    @Nullable
    Double number(String column, String attribute) {
        Object cell = cell(column, attribute);
        if (cell instanceof Double number) {
            return number;
        }
        if (cell instanceof Number number) {
            return number.doubleValue();
        }
        refuse(cell, column, attribute, "a number");
        return null;
    }

    /** An operating limit. An infinite one is none. */
    @Nullable
    Double limit(String column, String attribute) {
        Double limit = number(column, attribute);
        return limit == null || limit.isInfinite() ? null : limit;
    }

    /** A power times the factor in another column, which is 1 if it is empty. */
    @Nullable
    Double scaled(String column, String factorColumn, String attribute) {
        Double value = number(column, attribute);
        Double factor = number(factorColumn, "pMw");
        return value == null || factor == null ? value : Double.valueOf(value * factor);
    }

    /** An index into another table. */
    @Nullable
    Long reference(String column, String attribute) {
        Object cell = cell(column, attribute);
        Long whole = JsonValues.whole(cell);
        if (whole == null) {
            refuse(cell, column, attribute, "a whole number");
        }
        return whole;
    }

    @Nullable
    Integer count(String column, String attribute) {
        Long whole = reference(column, attribute);
        if (whole == null) {
            return null;
        }
        if (whole != whole.intValue()) {
            refuse(whole, column, attribute, "a count");
            return null;
        }
        return whole.intValue();
    }

    /** The number of equal circuits or units that the row stands for. */
    int parallel() {
        Integer count = count("parallel", "parallel");
        warnIfEmpty("parallel", "parallel", "1");
        return count == null ? 1 : count;
    }

    boolean flag(String column, String attribute, boolean ifEmpty) {
        Object cell = cell(column, attribute);
        if (cell instanceof Boolean flag) {
            return flag;
        }
        Long whole = JsonValues.whole(cell);
        if (whole != null && (whole == 0 || whole == 1)) {
            return whole == 1;
        }
        refuse(cell, column, attribute, "true or false");
        return ifEmpty;
    }

    /** A flag that decides what is connected, so that taking an empty one as true needs a warning. */
    boolean state(String column, String attribute) {
        warnIfEmpty(column, attribute, "true");
        return flag(column, attribute, true);
    }

    /** Free text, which may have been written as a number. */
    @Nullable
    String label(String column, String attribute) {
        Object cell = cell(column, attribute);
        String text = JsonValues.text(cell);
        if (text == null) {
            refuse(cell, column, attribute, "text");
            return null;
        }
        return text.isEmpty() ? null : storable(text, attribute);
    }

    /** A keyword, or the empty string if there is none. */
    String word(String column, String attribute) {
        Object cell = cell(column, attribute);
        if (cell instanceof String text) {
            return EMPTY_WORDS.contains(text.strip()) ? "" : storable(text.strip(), attribute);
        }
        refuse(cell, column, attribute, "text");
        return "";
    }

    /** The keyword in a column that users fill freely, in lower case; the empty string for anything else. */
    String hint(String column) {
        return peek(column) instanceof String text && !EMPTY_WORDS.contains(text)
                ? text.strip().toLowerCase(Locale.ROOT)
                : "";
    }

    boolean isFilled(String column) {
        return peek(column) != null;
    }

    /** Whether a column that is not carried over holds a number or flag other than the one that has no effect. */
    boolean departs(String column, double neutral) {
        Object cell = peek(column);
        return cell instanceof Number number && number.doubleValue() != neutral
                || cell instanceof Boolean flag && (flag ? 1 : 0) != neutral;
    }

    void error(String attribute, String message) {
        findings.add(new Finding(Severity.ERROR, id, attribute, message));
    }

    void warning(String attribute, String message) {
        findings.add(new Finding(Severity.WARNING, id, attribute, message));
    }

    void info(String attribute, String message) {
        findings.add(new Finding(Severity.INFO, id, attribute, message));
    }

    /** Notes a kind of data that is left out, once for the whole file. */
    void omit(UnreadData omission) {
        findings.add(omission.finding());
    }

    /** Reports that a column holds none of the values it may. */
    void refuse(String column, String attribute, String expected) {
        error(attribute, "column '" + column + "' is " + JsonValues.shown(peek(column)) + " but must be " + expected);
    }

    private void refuse(@Nullable Object cell, String column, String attribute, String expected) {
        if (cell != null) {
            refuse(column, attribute, expected);
        }
    }

    private void warnIfEmpty(String column, String attribute, String taken) {
        if (!hasColumn(column)) {
            findings.add(
                    Severity.WARNING, "table '" + table + "' has no column '" + column + "'; " + taken + " is taken");
        } else if (!isFilled(column)) {
            warning(attribute, "column '" + column + "' is empty; " + taken + " is taken");
        }
    }

    private String storable(String text, String attribute) {
        String storable = JsonValues.storable(text);
        if (!storable.equals(text)) {
            warning(attribute, REPLACED);
        }
        return storable;
    }

    private @Nullable Object cell(String column, String attribute) {
        Object cell = peek(column);
        if (cell == null && columns.getOrDefault(column, 0) == PandapowerTables.AMBIGUOUS) {
            error(attribute, "table '" + table + "' has more than one column '" + column + "'");
        }
        return cell;
    }

    private @Nullable Object peek(String column) {
        Integer position = columns.get(column);
        return position == null || position == PandapowerTables.AMBIGUOUS ? null : cells.get(position);
    }
}
