package org.faultline.ui.results;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.study.Column;
import org.faultline.study.Notes;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** The rows of two tables, matched by what they are about. */
public final class TableComparison {
    private static final TableType TYPE = new TableType("comparison", "Two runs side by side.");
    private static final int NONE = -1;
    /** A smaller relative difference is rounding. */
    private static final double SAME = 1e-12;

    private record Pair(int a, int b) {}

    private final Table a;
    private final Table b;
    private final List<String> keys;
    private final List<Pair> pairs = new ArrayList<>();

    /** Where only one side has a key column, such as the fault, each of its rows meets the other side's one row. */
    public TableComparison(Table a, Table b) {
        this.a = a;
        this.b = b;
        keys = Stream.concat(ResultRowKeys.columns(a).stream(), ResultRowKeys.columns(b).stream())
                .distinct()
                .toList();
        List<String> shared = keys.stream()
                .filter(id -> a.indexOf(id) >= 0 && b.indexOf(id) >= 0)
                .toList();
        boolean comparable = (a.indexOf(ResultRowKeys.ID) < 0) == (b.indexOf(ResultRowKeys.ID) < 0)
                && ResultRowKeys.isByLocation(a) == ResultRowKeys.isByLocation(b);
        Map<List<String>, List<Integer>> inA = grouped(a, shared);
        Map<List<String>, List<Integer>> inB = comparable ? grouped(b, shared) : Map.of();
        var matched = new BitSet();
        inA.forEach((key, rows) -> {
            List<Integer> others = inB.getOrDefault(key, List.of());
            boolean oneToMany = rows.size() == 1 && !others.isEmpty() || others.size() == 1;
            for (int i = 0; i < (oneToMany ? Math.max(rows.size(), others.size()) : rows.size()); i++) {
                int other = oneToMany || i < others.size() ? others.get(i % others.size()) : NONE;
                pairs.add(new Pair(rows.get(i % rows.size()), other));
                if (other != NONE) {
                    matched.set(other);
                }
            }
        });
        IntStream.range(0, b.rowCount())
                .filter(row -> !matched.get(row))
                .forEach(row -> pairs.add(new Pair(NONE, row)));
    }

    /** One column of each side, with B − A and its share of A. Those are left out if the units differ. */
    public Table table(String columnA, String columnB) {
        Table.Builder<Pair> table = Table.of(TYPE, "", pairs);
        for (String id : Stream.concat(keys.stream(), Stream.of(ResultRowKeys.NAME))
                .distinct()
                .toList()) {
            Table owner = a.indexOf(id) >= 0 ? a : b;
            int column = owner.indexOf(id);
            if (column >= 0) {
                Column key = Column.of(
                        id,
                        owner.columns().get(column).label(),
                        owner.columns().get(column).unit());
                if (owner.isNumber(column)) {
                    table.number(
                            key, pair -> pair.a != NONE && owner == a ? number(a, pair.a, id) : number(b, pair.b, id));
                } else {
                    table.text(key, pair -> pair.a != NONE && owner == a ? text(a, pair.a, id) : text(b, pair.b, id));
                }
            }
        }
        Column first = a.columns().get(a.indexOf(columnA));
        Column second = b.columns().get(b.indexOf(columnB));
        ToDoubleFunction<Pair> valueA = pair -> number(a, pair.a, columnA);
        ToDoubleFunction<Pair> valueB = pair -> number(b, pair.b, columnB);
        ToDoubleFunction<Pair> difference = pair -> {
            double change = valueB.applyAsDouble(pair) - valueA.applyAsDouble(pair);
            return Math.abs(change) <= SAME * Math.abs(valueA.applyAsDouble(pair)) ? 0 : change;
        };
        boolean sameUnit = first.unit().equals(second.unit());
        return table.number(Column.of("a", "A: " + first.label(), first.unit()), valueA)
                .number(Column.of("b", "B: " + second.label(), second.unit()), valueB)
                .numberIf(sameUnit, Column.of("difference", "B − A", first.unit()), difference)
                .numberIf(
                        sameUnit,
                        Column.of("percent", "Change", "%"),
                        pair -> 100 * difference.applyAsDouble(pair) / Math.abs(valueA.applyAsDouble(pair)))
                .notes(pair -> notes(pair, sameUnit))
                .build();
    }

    private Notes notes(Pair pair, boolean sameUnit) {
        if (pair.a == NONE || pair.b == NONE) {
            return pair.b == NONE
                    ? Notes.of("only in A").with(a.notes(pair.a))
                    : Notes.of("only in B").with(b.notes(pair.b));
        }
        Notes ofA = a.notes(pair.a);
        Notes ofB = b.notes(pair.b);
        return Notes.of(sameUnit ? "" : "the units differ")
                .with(
                        ofA.text().equals(ofB.text())
                                ? ofA.with(ofB)
                                : ofA.after("A: ").with(ofB.after("B: ")));
    }

    private static double number(Table table, int row, String id) {
        return row == NONE || table.indexOf(id) < 0 ? Double.NaN : table.number(row, id);
    }

    private static String text(Table table, int row, String id) {
        return row == NONE ? "" : ResultRowKeys.text(table, row, id);
    }

    private static Map<List<String>, List<Integer>> grouped(Table table, List<String> keys) {
        Map<List<String>, List<Integer>> groups = new LinkedHashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            groups.computeIfAbsent(ResultRowKeys.of(table, row, keys), key -> new ArrayList<>(1))
                    .add(row);
        }
        return groups;
    }
}
