package org.faultline.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** An immutable table of results. A number that does not exist is NaN here and empty in every output. */
public final class Table {
    /**
     * Says that a table is a set of curves.
     *
     * @param seriesBy ids of the text columns whose values tell one curve from another
     */
    public record Curves(String x, List<String> y, List<String> seriesBy) {}

    /**
     * Says that rows judge assets against ratings or limits, by the ids of three columns. A diagram colours the assets from
     * them, and {@link Verdict#EXCEEDED} in any row is a violation.
     *
     * @param asset the text column with the asset's id; an asset may have several rows
     * @param percent the number column with the loading
     * @param verdict the text column with a {@link Verdict#word()}
     */
    public record Loadings(String asset, String percent, String verdict) {}

    private final String id;
    private final String title;
    private final int rowCount;
    private final List<Column> columns;
    private final List<Object> values;
    /** By row; empty if the table has no column of doubts. */
    private final List<Notes> notes;

    private final @Nullable Curves curves;
    private final @Nullable Loadings loadings;
    private final List<String> leading;

    private Table(Builder<?> builder) {
        id = builder.id;
        title = builder.title;
        rowCount = builder.rows.size();
        columns = List.copyOf(builder.columns);
        values = List.copyOf(builder.values);
        notes = builder.notes;
        curves = builder.curves;
        loadings = builder.loadings;
        leading = builder.leading;
    }

    private Table(List<Table> parts) {
        Table first = parts.get(0);
        id = first.id;
        title = first.title;
        rowCount = parts.stream().mapToInt(Table::rowCount).sum();
        columns = first.columns;
        values = IntStream.range(0, columns.size())
                .<Object>mapToObj(column -> first.isNumber(column) ? new double[rowCount] : new String[rowCount])
                .toList();
        notes = new ArrayList<>(rowCount);
        parts.forEach(part -> notes.addAll(part.notes));
        curves = first.curves;
        loadings = first.loadings;
        leading = first.leading;
        int row = 0;
        for (Table part : parts) {
            if (!part.columns.equals(columns)) {
                throw new IllegalArgumentException("the parts of table '" + id + "' have different columns");
            }
            for (int column = 0; column < columns.size(); column++) {
                System.arraycopy(part.values.get(column), 0, values.get(column), row, part.rowCount);
            }
            row += part.rowCount;
        }
    }

    /** The rows of one or more tables with the same columns, in order, under the first one's title. */
    public static Table joined(List<Table> parts) {
        return parts.size() == 1 ? parts.get(0) : new Table(parts);
    }

    /** Starts a table with one row for each item. */
    public static <R> Builder<R> of(TableType type, String title, List<R> rows) {
        return new Builder<>(type.id(), title, rows);
    }

    /** That of its {@link TableType}. */
    public String id() {
        return id;
    }

    /** What the table shows, with the settings that a reader must know. */
    public String title() {
        return title;
    }

    public int rowCount() {
        return rowCount;
    }

    public List<Column> columns() {
        return columns;
    }

    public Optional<Curves> curves() {
        Curves described = curves;
        return described == null ? Optional.empty() : Optional.of(described);
    }

    public Optional<Loadings> loadings() {
        Loadings described = loadings;
        return described == null ? Optional.empty() : Optional.of(described);
    }

    /** The ids of the columns that people should read first; empty if that goes by their order. */
    public List<String> leading() {
        return leading;
    }

    /** The positions of the columns as people read them: the {@link #leading} ones follow those that name a row. */
    public IntStream readingOrder() {
        int first = columns.contains(Column.UN)
                ? columns.indexOf(Column.UN) + 1
                : IntStream.range(0, columns.size())
                        .filter(this::isNumber)
                        .findFirst()
                        .orElse(0);
        IntPredicate follows = column -> !leading.contains(columns.get(column).id());
        return Stream.of(
                        IntStream.range(0, first).filter(follows),
                        leading.stream().mapToInt(this::required),
                        IntStream.range(first, columns.size()).filter(follows))
                .flatMapToInt(part -> part);
    }

    /** The position of a column, or -1. */
    public int indexOf(String columnId) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).id().equals(columnId)) {
                return i;
            }
        }
        return -1;
    }

    public boolean isNumber(int column) {
        return values.get(column) instanceof double[];
    }

    /** Whether a column holds the codes of {@link #notes}. People read the note instead. */
    public boolean isDoubts(int column) {
        return columns.get(column) == Column.DOUBTS && notes.size() == rowCount;
    }

    /** A value in a column of numbers, or NaN if it does not exist. Rows and columns count from 0. */
    public double number(int row, int column) {
        return ((double[]) values.get(column))[row];
    }

    /** The same by the column's id. */
    public double number(int row, String columnId) {
        return number(row, required(columnId));
    }

    /** A value in a column of text. Rows and columns count from 0. */
    public String text(int row, int column) {
        return ((String[]) values.get(column))[row];
    }

    /** The same by the column's id. */
    public String text(int row, String columnId) {
        return text(row, required(columnId));
    }

    /** The remarks and doubts of a row. In a table that was built without {@link Builder#notes}, a note is a remark. */
    public Notes notes(int row) {
        if (!notes.isEmpty()) {
            return notes.get(row);
        }
        int column = indexOf(Column.NOTE.id());
        return column < 0 || isNumber(column) ? Notes.NONE : Notes.of(text(row, column));
    }

    private int required(String columnId) {
        int column = indexOf(columnId);
        if (column < 0) {
            throw new IllegalArgumentException("table '" + id + "' has no column '" + columnId + "'");
        }
        return column;
    }

    /** Adds columns from left to right. */
    public static final class Builder<R> {
        private final String id;
        private final String title;
        private final List<R> rows;
        private final List<Column> columns = new ArrayList<>();
        private final List<Object> values = new ArrayList<>();
        private List<Notes> notes = List.of();
        private @Nullable Curves curves;
        private @Nullable Loadings loadings;
        private List<String> leading = List.of();

        private Builder(String id, String title, List<R> rows) {
            this.id = id;
            this.title = title;
            this.rows = rows;
        }

        /** Adds a column of text. Null stands for empty. */
        public Builder<R> text(Column column, Function<R, @Nullable String> value) {
            String[] texts = new String[rows.size()];
            for (int row = 0; row < texts.length; row++) {
                String text = value.apply(rows.get(row));
                texts[row] = text == null ? "" : text;
            }
            columns.add(column);
            values.add(texts);
            return this;
        }

        /** Adds a column of numbers. NaN stands for a value that does not exist. Below 10⁻¹² kA or degrees is rounding, and is 0. */
        public Builder<R> number(Column column, ToDoubleFunction<R> value) {
            double[] numbers = new double[rows.size()];
            double least = column.unit().equals("kA") || column.unit().equals("°") ? 1e-12 : 0;
            for (int row = 0; row < numbers.length; row++) {
                double number = value.applyAsDouble(rows.get(row));
                numbers[row] = Math.abs(number) < least ? 0 : Double.isFinite(number) ? number : Double.NaN;
            }
            columns.add(column);
            values.add(numbers);
            return this;
        }

        /** As {@link #number}, if the column is wanted. */
        public Builder<R> numberIf(boolean wanted, Column column, ToDoubleFunction<R> value) {
            return wanted ? number(column, value) : this;
        }

        /** Adds the columns {@link Column#NOTE} and {@link Column#DOUBTS}, which end a table. */
        public Builder<R> notes(Function<R, Notes> value) {
            notes = new ArrayList<>(rows.size());
            String[] texts = new String[rows.size()];
            String[] codes = new String[rows.size()];
            for (int row = 0; row < texts.length; row++) {
                Notes own = value.apply(rows.get(row));
                notes.add(own);
                texts[row] = own.text();
                codes[row] = own.codes();
            }
            columns.addAll(List.of(Column.NOTE, Column.DOUBTS));
            values.add(texts);
            values.add(codes);
            return this;
        }

        /** Says that the table can be drawn. */
        public Builder<R> curves(Curves description) {
            curves = description;
            return this;
        }

        /** Says that the rows are judged against ratings or limits. */
        public Builder<R> loadings(Loadings description) {
            loadings = description;
            return this;
        }

        /** Names the columns that displays, diagrams and reports lead with. CSV, JSON and workbooks keep the order. */
        public Builder<R> leading(String... columnIds) {
            leading = List.of(columnIds);
            return this;
        }

        public Table build() {
            return new Table(this);
        }
    }
}
