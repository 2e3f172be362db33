package org.faultline.study;

/**
 * A column of a result table.
 *
 * @param id its header in CSV and its key in JSON, with the unit at the end, such as {@code ikss_ka}
 * @param label the symbol or word that people read
 * @param isDetail whether a narrow display may leave it out
 */
public record Column(String id, String label, String unit, boolean isDetail) {
    /** The id of a row's bus or element. Diagrams, sweeps and duty find rows by it. */
    public static final Column ID = of("id", "Id", "");

    public static final Column NAME = of("name", "Name", "");

    /** The nominal voltage. */
    public static final Column UN = of("un_kv", "Un", "kV");

    /** A row's {@link Notes} in words. */
    public static final Column NOTE = of("note", "Note", "");

    /** A row's doubts, for programs. */
    public static final Column DOUBTS = detail("doubts", "Doubts", "");

    /** A column that is always shown. The unit may be empty. */
    public static Column of(String id, String label, String unit) {
        return new Column(id, label, unit, false);
    }

    /** A column that a table on the screen shows only on request. */
    public static Column detail(String id, String label, String unit) {
        return new Column(id, label, unit, true);
    }
}
