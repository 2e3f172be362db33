package org.faultline.diagram.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.diagram.Decorations;
import org.faultline.diagram.Diagrams;
import org.faultline.model.Numbers;
import org.faultline.model.diagram.BusShape;
import org.faultline.model.diagram.Diagram;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Network;
import org.faultline.study.Column;
import org.faultline.study.Table;

/** Turns a result table into a few lines for each bus. */
public final class ResultBoxes {
    private static final int QUANTITIES = 3;
    private static final int MOST_ROWS = 6;
    private static final int DIGITS = 4;
    private static final double NOISE = 1e-9;

    /** Columns that say where a row is, and are not results. */
    private static final Set<String> OWN_DATA = Set.of("un_kv", "distance_km", "tower");

    private ResultBoxes() {}

    /** The lines of each box of a diagram, by asset id. A table with loadings also colours the assets, unless it is out of date. */
    public static Map<String, List<String>> of(Table table, Diagram diagram, boolean stale, Decorations decorations) {
        return table.loadings()
                .map(columns -> LoadingMarks.show(table, columns, stale, decorations))
                .orElseGet(() -> of(table, diagram));
    }

    /** Where the fault lies whose effects all boxes show; empty if each box has its own fault, or there are no boxes. */
    public static String faultOf(Table table, Network network) {
        return table.indexOf("at") >= 0 && table.loadings().isEmpty() && hasBoxes(table, network)
                ? table.text(0, "at")
                : "";
    }

    /**
     * The columns of a table's main results. Those in the unit of its leading one go first. Currents and voltages are what a fault
     * does, so they go before impedances.
     */
    public static List<Integer> quantities(Table table) {
        IntFunction<String> unit = column -> table.columns().get(column).unit();
        List<String> first = table.leading().stream()
                .limit(1)
                .map(id -> unit.apply(table.indexOf(id)))
                .toList();
        return columns(table, true)
                .boxed()
                .sorted(Comparator.comparing(column -> first.contains(unit.apply(column))
                        ? 0
                        : unit.apply(column).equals("Ω") ? 2 : 1))
                .toList();
    }

    /**
     * There are none from a table that mixes the effects of faults in several places, or that shares a fault out among
     * elements: there a bus's row is only one of the shares.
     */
    private static boolean hasBoxes(Table table, Network network) {
        int id = table.indexOf("id");
        int at = table.indexOf("at");
        if (table.rowCount() == 0
                || id < 0
                || table.isNumber(id)
                || quantities(table).isEmpty()) {
            return false;
        }
        if (at < 0) {
            return true;
        }
        if (table.isNumber(at) || varies(table, at, IntStream.range(0, table.rowCount()))) {
            return false;
        }
        Set<String> elements = network.getElements().stream().map(Asset::getId).collect(Collectors.toSet());
        return IntStream.range(0, table.rowCount()).noneMatch(row -> elements.contains(table.text(row, id)));
    }

    private static Map<String, List<String>> of(Table table, Diagram diagram) {
        Map<String, List<String>> boxes = new HashMap<>();
        List<Bus> buses = diagram.getBusbars().stream()
                .map(BusShape::getBus)
                .filter(Objects::nonNull)
                .toList();
        if (buses.isEmpty() || !hasBoxes(table, Diagrams.networkOf(buses.get(0)))) {
            return boxes;
        }
        Optional<FaultEvents> events = FaultEvents.in(List.of(table), Diagrams.networkOf(buses.get(0)));
        if (events.isPresent()) {
            return events.get().boxes();
        }
        Set<String> ids = buses.stream().map(Asset::getId).collect(Collectors.toSet());
        int id = table.indexOf("id");
        List<Integer> conductors = conductors(table);
        List<Integer> quantities = conductors.isEmpty()
                ? quantities(table).stream().limit(QUANTITIES).toList()
                : conductors;
        IntStream.range(0, table.rowCount())
                .filter(row -> ids.contains(table.text(row, id)))
                .boxed()
                .collect(Collectors.groupingBy(row -> table.text(row, id)))
                .forEach((bus, rows) ->
                        boxes.put(bus, new ArrayList<>(lines(table, rows, quantities, !conductors.isEmpty()))));
        return boxes;
    }

    /** A value to four significant digits with its unit, such as 34.62 kA. */
    public static String text(double value, String unit) {
        if (Double.isNaN(value)) {
            return "–";
        }
        var rounded = new BigDecimal(value, new MathContext(DIGITS));
        String digits = value == 0 || Math.abs(value) < 1e-4 || Math.abs(value) >= 1e9
                ? Numbers.rounded(value, DIGITS)
                : rounded.setScale(rounded.scale() + DIGITS - rounded.precision())
                        .toPlainString();
        return (digits + " " + unit).strip();
    }

    /** The columns of the first quantity for L1, L2 and L3; or none, unless the table gives it for each. */
    private static List<Integer> conductors(Table table) {
        List<Integer> quantities = quantities(table);
        String first = table.columns().get(quantities.get(0)).id();
        List<Integer> found = Stream.of("_l1_", "_l2_", "_l3_")
                .map(line -> table.indexOf(first.replace("_l1_", line)))
                .filter(quantities::contains)
                .distinct()
                .toList();
        return found.size() == 3 ? found : List.of();
    }

    /** The conductor that a fault hits hardest: that of the highest current or the lowest voltage, and of equals the first. */
    private static int worst(Table table, int row, List<Integer> conductors) {
        int worst = conductors.get(0);
        int sign = table.columns().get(worst).unit().equals("kA") ? 1 : -1;
        for (int column : conductors) {
            if (sign * (table.number(row, column) - table.number(row, worst)) > NOISE) {
                worst = column;
            }
        }
        return worst;
    }

    private static List<String> lines(Table table, List<Integer> rows, List<Integer> quantities, boolean byConductor) {
        if (rows.stream()
                .allMatch(row -> quantities.stream().allMatch(column -> Double.isNaN(table.number(row, column))))) {
            return List.of();
        }
        if (rows.size() == 1) {
            return quantities.stream()
                    .map(column -> line(table, rows.get(0), column))
                    .toList();
        }
        OptionalInt name = columns(table, false)
                .filter(column -> varies(table, column, rows.stream().mapToInt(Integer::intValue)))
                .findFirst();
        List<String> lines = new ArrayList<>();
        for (int row : rows.subList(0, Math.min(MOST_ROWS, rows.size()))) {
            lines.add((name.isPresent() ? table.text(row, name.getAsInt()) + ": " : "")
                    + line(table, row, byConductor ? worst(table, row, quantities) : quantities.get(0)));
        }
        if (rows.size() > MOST_ROWS) {
            lines.add("and " + (rows.size() - MOST_ROWS) + " more");
        }
        return lines;
    }

    private static String line(Table table, int row, int column) {
        Column described = table.columns().get(column);
        return described.label() + " " + text(table.number(row, column), described.unit());
    }

    private static IntStream columns(Table table, boolean numbers) {
        return table.readingOrder().filter(index -> {
            Column column = table.columns().get(index);
            return table.isNumber(index) == numbers && !column.isDetail() && !OWN_DATA.contains(column.id());
        });
    }

    private static boolean varies(Table table, int column, IntStream rows) {
        return !table.isNumber(column)
                && rows.mapToObj(row -> table.text(row, column))
                                .distinct()
                                .limit(2)
                                .count()
                        > 1;
    }
}
