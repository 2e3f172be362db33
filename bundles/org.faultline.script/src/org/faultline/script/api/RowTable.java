package org.faultline.script.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Numbers;
import org.faultline.study.Column;
import org.faultline.study.NetworkFile;
import org.faultline.study.Table;
import org.faultline.study.text.Csv;

/** A table of results. */
public class RowTable implements Iterable<Values> {
    private final Table content;
    private final @Nullable Path source;
    private final Map<String, Map<String, List<Integer>>> indexes = new ConcurrentHashMap<>();

    /** @param source the network's file, which no output may replace */
    RowTable(Table content, @Nullable Path source) {
        this.content = content;
        this.source = source;
    }

    public String getTitle() {
        return content.title();
    }

    public List<String> getColumns() {
        return Values.listOf(content.columns().stream().map(Column::id));
    }

    public List<Values> getRows() {
        return Values.listOf(IntStream.range(0, content.rowCount()).mapToObj(row -> Values.ofRow(content, row)));
    }

    @Override
    public Iterator<Values> iterator() {
        return getRows().iterator();
    }

    /** The only row with this id or, failing that, this name. */
    public Values getAt(String id) {
        boolean byName = content.indexOf("name") >= 0
                && !index("id").containsKey(id)
                && index("name").containsKey(id);
        return row(Map.of(byName ? "name" : "id", id));
    }

    /** Groovy would give the row at that position, which a user would take for the bus of that number. */
    public Values getAt(int number) {
        throw new FaultlineException(
                "write ['" + number + "'] for the row with that id, or rows[" + number + "] for that position");
    }

    public Values getAt(Item item) {
        return row(Map.of("id", item));
    }

    /** The only row with these values in these columns. */
    public Values row(Map<?, ?> wanted) {
        List<Integer> rows = null;
        Map<String, String> texts = new LinkedHashMap<>();
        wanted.forEach((column, value) -> texts.put(String.valueOf(column), value == null ? "" : Words.of(value)));
        for (var entry : texts.entrySet()) {
            Map<String, List<Integer>> index = index(entry.getKey());
            List<Integer> some = index.getOrDefault(entry.getValue(), List.of());
            if (some.isEmpty()) {
                throw new FaultlineException("no row has the " + entry.getKey() + " '" + entry.getValue() + "'"
                        + Words.hint(entry.getValue(), index.keySet()));
            }
            rows = rows == null || some.size() < rows.size() ? some : rows;
        }
        List<Integer> found = (rows == null ? List.<Integer>of() : rows)
                .stream().filter(row -> matches(row, texts)).toList();
        if (found.isEmpty()) {
            throw new FaultlineException("no row has " + texts);
        }
        if (found.size() > 1) {
            throw new FaultlineException(found.size() + " rows have " + texts
                    + "; choose one with row(...) and a further column" + telling(found.get(0), found.get(1)));
        }
        return Values.ofRow(content, found.get(0));
    }

    /** Writes the table as {@code calc --format csv} does. */
    public void writeCsv(@Nullable Object file) {
        CsvFile.write(output(file), out -> Csv.write(content, out));
    }

    @Override
    public String toString() {
        return content.title();
    }

    final Path output(@Nullable Object file) {
        Path path = Words.path(file);
        Path network = source;
        try {
            if (network != null && new NetworkFile(network).includes(path)) {
                throw new FaultlineException(
                        "the output " + path + " is the network itself, or part of it; give another name");
            }
        } catch (IOException e) {
            throw new FaultlineException("cannot write " + path + ": " + NetworkFile.cause(e));
        }
        return path;
    }

    private boolean matches(int row, Map<String, String> texts) {
        return texts.entrySet().stream()
                .allMatch(entry -> text(row, content.indexOf(entry.getKey())).equals(entry.getValue()));
    }

    /** Names a column in which two rows differ. */
    private String telling(int row, int other) {
        return IntStream.range(0, content.columns().size())
                .filter(column -> !text(row, column).equals(text(other, column)))
                .mapToObj(column -> ", such as " + content.columns().get(column).id())
                .findFirst()
                .orElse("");
    }

    private Map<String, List<Integer>> index(String id) {
        int column = content.indexOf(id);
        if (column < 0) {
            throw new FaultlineException("there is no column '" + id + "'" + Words.hint(id, getColumns()));
        }
        return indexes.computeIfAbsent(id, key -> {
            Map<String, List<Integer>> index = new LinkedHashMap<>();
            for (int row = 0; row < content.rowCount(); row++) {
                index.computeIfAbsent(text(row, column), text -> new ArrayList<>())
                        .add(row);
            }
            return index;
        });
    }

    private String text(int row, int column) {
        if (!content.isNumber(column)) {
            return content.text(row, column);
        }
        double number = content.number(row, column);
        return Double.isNaN(number) ? "" : Numbers.exact(number);
    }
}
