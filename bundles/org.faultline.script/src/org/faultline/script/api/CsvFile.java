package org.faultline.script.api;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.DataException;
import org.faultline.model.file.AtomicFile;
import org.faultline.study.NetworkFile;
import org.faultline.study.text.Csv;

/** Writes CSV to a file, whole or not at all, or for the name {@code -} to standard output. */
final class CsvFile {
    /** Writes the records. */
    @FunctionalInterface
    interface Records {
        void writeTo(Writer out) throws IOException;
    }

    private CsvFile() {}

    static void writeRows(@Nullable Object file, Iterable<?> rows) {
        List<Map<String, String>> records = new ArrayList<>();
        Set<String> columns = new LinkedHashSet<>();
        for (Object row : rows) {
            Map<String, String> cells = cells(row instanceof Values values ? values.toMap() : row);
            columns.addAll(cells.keySet());
            records.add(cells);
        }
        write(Words.path(file), out -> {
            Csv.writeRecord(List.copyOf(columns), out);
            for (Map<String, String> cells : records) {
                Csv.writeRecord(
                        columns.stream().map(id -> cells.getOrDefault(id, "")).toList(), out);
            }
        });
    }

    static void write(Path file, Records records) {
        AtomicFile.Content content = out -> {
            var text = new StringWriter();
            records.writeTo(text);
            out.write(text.toString().getBytes(StandardCharsets.UTF_8));
        };
        Attempt.run(() -> {
            try {
                if (file.toString().equals("-")) {
                    content.writeTo(System.out);
                } else {
                    AtomicFile.replace(file, content);
                }
            } catch (IOException e) {
                throw new DataException("cannot write " + file + ": " + NetworkFile.cause(e));
            }
        });
    }

    private static Map<String, String> cells(@Nullable Object row) {
        if (!(row instanceof Map<?, ?> map)) {
            throw new FaultlineException("a row of CSV must be a map, such as [id: 'A', ikss_ka: 12.5], not " + row);
        }
        Map<String, String> cells = new LinkedHashMap<>();
        map.forEach((column, value) -> {
            boolean isMissing =
                    value == null || value instanceof Number number && !Double.isFinite(number.doubleValue());
            cells.put(String.valueOf(column), isMissing ? "" : Words.of(value));
        });
        return cells;
    }
}
