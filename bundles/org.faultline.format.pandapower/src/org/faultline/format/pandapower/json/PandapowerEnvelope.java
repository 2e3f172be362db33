package org.faultline.format.pandapower.json;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.DataException;

/** The named values and tables of a pandapower file. They are told apart by shape, never by the classes they name. */
public final class PandapowerEnvelope {
    private static final String CONTENT = "_object";

    private final Map<?, ?> entries;

    private PandapowerEnvelope(Map<?, ?> entries) {
        this.entries = entries;
    }

    /**
     * Reads a file, without the entries whose names are {@code skipped}. Tables are parsed when they are asked for.
     *
     * @throws DataException if it is not JSON or has no bus table
     */
    public static PandapowerEnvelope read(InputStream in, Predicate<String> skipped) throws IOException, DataException {
        Object root = PythonJsonParser.parse(in, skipped);
        Object network = unwrapped(root);
        if (root instanceof Map && network instanceof String text) {
            network = PythonJsonParser.parse(text, "the network's '_object'", skipped);
        }
        if (network instanceof Map<?, ?> entries && isTable(entries.get("bus"))) {
            return new PandapowerEnvelope(entries);
        }
        throw new DataException("it is JSON but not a pandapower network, since it has no table 'bus';"
                + " write it with pandapower.to_json");
    }

    /** A value such as {@code f_hz}, or null if there is none. */
    public @Nullable Object value(String name) {
        return unwrapped(entries.get(name));
    }

    /** The names of the entries that are tables, in the file's order. */
    public List<String> tableNames() {
        List<String> names = new ArrayList<>();
        entries.forEach((name, entry) -> {
            if (isTable(entry)) {
                names.add(String.valueOf(name));
            }
        });
        return names;
    }

    /** The table of this name, which is empty if the file has none. */
    public PandasFrame table(String name) throws DataException {
        return entries.containsKey(name) ? PandasFrame.of(content(name), place(name)) : PandasFrame.EMPTY;
    }

    /** The column names of a table in any orientation, or none if it has no rows. */
    public List<String> filledColumns(String name) throws DataException {
        if (!(content(name) instanceof Map<?, ?> parts)) {
            throw new DataException(place(name) + " has no columns");
        }
        if (parts.get("columns") instanceof List<?> columns && parts.get("data") instanceof List<?> rows) {
            return rows.isEmpty()
                    ? List.of()
                    : columns.stream().map(String::valueOf).toList();
        }
        return parts.entrySet().stream()
                .filter(column -> !(column.getValue() instanceof Map<?, ?> cells && cells.isEmpty()))
                .map(column -> String.valueOf(column.getKey()))
                .toList();
    }

    /** The fields of an object in a cell, without empty ones. There are none unless it is of this class. */
    public static Map<String, Object> fields(@Nullable Object cell, String className) throws DataException {
        Map<String, Object> fields = new HashMap<>();
        if (cell instanceof Map<?, ?> parts
                && className.equals(parts.get("_class"))
                && unwrapped(cell) instanceof String text
                && PythonJsonParser.parse(text, className, member -> false) instanceof Map<?, ?> members) {
            members.forEach((name, member) -> {
                Object value = unwrapped(member);
                if (value != null) {
                    fields.put(String.valueOf(name), value);
                }
            });
        }
        return fields;
    }

    private @Nullable Object content(String name) throws DataException {
        Object content = value(name);
        return content instanceof String text ? PythonJsonParser.parse(text, place(name), member -> false) : content;
    }

    /** A table is an object, which pandapower stores as JSON text within the JSON. */
    private static boolean isTable(@Nullable Object entry) {
        Object content = unwrapped(entry);
        return content instanceof Map
                || entry instanceof Map<?, ?> parts
                        && (parts.containsKey("orient") || content instanceof String text && text.startsWith("{"));
    }

    private static String place(String name) {
        return "table " + JsonValues.shown(name);
    }

    private static @Nullable Object unwrapped(@Nullable Object value) {
        return value instanceof Map<?, ?> parts && parts.containsKey(CONTENT) ? parts.get(CONTENT) : value;
    }
}
