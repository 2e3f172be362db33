package org.faultline.study;

/**
 * A table that a method can give, by the id that {@code --table} takes.
 *
 * @param hasCurves whether it has {@link Table#curves()} for a single location, so that a chart can ask for it
 */
public record TableType(String id, String description, boolean hasCurves) {
    public TableType(String id, String description) {
        this(id, description, false);
    }
}
