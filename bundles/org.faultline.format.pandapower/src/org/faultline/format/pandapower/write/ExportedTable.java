package org.faultline.format.pandapower.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faultline.format.pandapower.json.PandapowerConventions;

/** A table that is being written. Its columns come as they are filled. */
final class ExportedTable {
    static final String FLOAT = "float64";
    static final String WHOLE = "int64";
    static final String FLAG = "bool";
    static final String OBJECT = "object";

    private final String name;
    private final Pattern ownId;
    private final Map<String, Integer> positions = new LinkedHashMap<>();
    private final List<String> types = new ArrayList<>();
    private final List<ExportedRow> entries = new ArrayList<>();

    ExportedTable(String name) {
        this.name = name;
        ownId = Pattern.compile(name + "-(0|[1-9]\\d{0,8})");
    }

    String name() {
        return name;
    }

    List<ExportedRow> entries() {
        return entries;
    }

    List<String> columns() {
        return List.copyOf(positions.keySet());
    }

    /** The place of a column, which is added with this pandas type if it is new. */
    int position(String column, String type) {
        return positions.computeIfAbsent(column, key -> {
            types.add(type);
            return types.size() - 1;
        });
    }

    /** pandas has no empty cell among whole numbers. */
    String type(int position) {
        String type = types.get(position);
        return type.equals(WHOLE) && entries.stream().anyMatch(entry -> entry.cell(position) == null) ? FLOAT : type;
    }

    /** A row whose id is this table's name and an index keeps that index. The others follow, and state their ids. */
    void assignIndices() {
        Set<Long> used = new HashSet<>();
        List<ExportedRow> others = new ArrayList<>();
        long next = 0;
        for (ExportedRow entry : entries) {
            Matcher match = ownId.matcher(entry.id());
            if (match.matches() && used.add(Long.valueOf(match.group(1)))) {
                entry.setIndex(Long.parseLong(match.group(1)));
                next = Math.max(next, entry.index() + 1);
            } else {
                others.add(entry);
            }
        }
        for (ExportedRow entry : others) {
            entry.setIndex(next++);
            entry.text(PandapowerConventions.ID_COLUMN, entry.id());
        }
    }
}
