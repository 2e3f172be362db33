package org.faultline.engine.table;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.network.SequenceValues;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;
import org.faultline.study.Column;
import org.faultline.study.Location;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** Columns that the methods' tables share: values for each line conductor, and places at buses and along lines. */
public final class LineColumns {
    private static final List<Integer> LINES = List.of(1, 2, 3);

    private LineColumns() {}

    /** The largest line current, the three line currents, the earth current, and the lines' angles. */
    public static <R> Table.Builder<R> currents(
            Table.Builder<R> table, Function<R, SequenceValues> ka, List<FaultType> faults) {
        boolean balanced = faults.equals(List.of(FaultType.K3));
        table.number(new Column("ikss_ka", "I\"k", "kA", !balanced), row -> ka.apply(row)
                .largestLine());
        for (int line : LINES) {
            table.number(
                    new Column("ikss_l" + line + "_ka", "I\"k L" + line, "kA", balanced),
                    row -> line(ka.apply(row), line).abs());
        }
        table.number(
                new Column("ikss_e_ka", "I\"k E", "kA", faults.stream().noneMatch(FaultType::involvesEarth)),
                row -> earthKa(ka.apply(row)));
        for (int line : LINES) {
            addAngle(table, ka, line);
        }
        return table;
    }

    /** The currents into a fault from two lines to earth, if that is among the faults. */
    public static <R> Table.Builder<R> twoLinesAndEarth(
            Table.Builder<R> table, Function<R, SequenceValues> ka, List<FaultType> faults) {
        if (!faults.contains(FaultType.K2E)) {
            return table;
        }
        boolean isDetail = faults.size() > 1;
        return new PartColumns<>(table, ka)
                .number(new Column("ikss_l2_ka", "I\"k L2", "kA", isDetail), lines -> line(lines, 2)
                        .abs())
                .number(new Column("ikss_l3_ka", "I\"k L3", "kA", isDetail), lines -> line(lines, 3)
                        .abs())
                .number(Column.of("ikss_e_ka", "I\"k E", "kA"), LineColumns::earthKa)
                .table();
    }

    /** The line-to-earth voltages with their angles, and their symmetrical components. */
    public static <R> Table.Builder<R> voltages(
            Table.Builder<R> table, Function<R, SequenceValues> kv, ToDoubleFunction<R> unKv, List<FaultType> faults) {
        Function<R, SequenceValues> pu = row -> kv.apply(row).times(Math.sqrt(3) / unKv.applyAsDouble(row));
        for (int line : LINES) {
            boolean isDetail = faults.equals(List.of(FaultType.K3)) && line > 1;
            table.number(
                            new Column("u_l" + line + "_kv", "U L" + line, "kV", isDetail),
                            row -> line(kv.apply(row), line).abs())
                    .number(
                            new Column("u_l" + line + "_pu", "U L" + line, "p.u.", isDetail),
                            row -> line(pu.apply(row), line).abs());
            addAngle(table, kv, line);
        }
        for (int sequence : List.of(1, 2, 0)) {
            table.number(Column.detail("u" + sequence + "_pu", "U(" + sequence + ")", "p.u."), row -> {
                SequenceValues values = pu.apply(row);
                return cleaned(values.get((sequence + 2) % 3), values).abs();
            });
        }
        return table;
    }

    /** Starts a table with a row for each place. */
    public static <R> Table.Builder<R> places(TableType type, String title, List<R> rows, Function<R, Location> place) {
        return new PartColumns<>(Table.of(type, title, rows), place)
                .text(Column.ID, Location::id)
                .text(Column.NAME, Location::name)
                .number(Column.UN, LineColumns::unKv)
                .table();
    }

    public static double unKv(Location location) {
        Bus bus = location.bus();
        return bus == null ? Double.NaN : bus.getUnKv();
    }

    /** The line and the distance along it, if any location lies on one. If all do, {@code ikss_ka} makes a profile. */
    public static <R> Table.Builder<R> distances(Table.Builder<R> table, List<R> rows, Function<R, Location> location) {
        if (rows.stream().map(location).noneMatch(Location::isOnLine)) {
            return table;
        }
        table.text(
                        Column.detail("line", "Line", ""),
                        row -> location.apply(row).isOnLine()
                                ? location.apply(row).asset().getId()
                                : "")
                .number(Column.of("distance_km", "Distance", "km"), row -> distanceKm(location.apply(row)));
        return rows.stream().map(location).allMatch(Location::isOnLine)
                ? table.curves(new Table.Curves("distance_km", List.of("ikss_ka"), List.of("line", "fault")))
                : table;
    }

    /** From the line's from bus; NaN for a bus. */
    public static double distanceKm(Location location) {
        return location.asset() instanceof Line line && line.getLengthKm() != null
                ? line.getLengthKm() * location.position()
                : Double.NaN;
    }

    private static Complex line(SequenceValues values, int number) {
        return cleaned(values.line(number), values);
    }

    private static double earthKa(SequenceValues ka) {
        return cleaned(ka.sum(), ka).abs();
    }

    /** What is only rounding error beside the three sequences is zero. */
    private static Complex cleaned(Complex value, SequenceValues values) {
        double scale = values.positive().abs()
                + values.negative().abs()
                + values.zero().abs();
        return value.abs() < 1e-12 * scale ? Complex.ZERO : value;
    }

    private static <R> void addAngle(Table.Builder<R> table, Function<R, SequenceValues> values, int line) {
        table.number(Column.detail("angle_l" + line + "_degree", "Angle L" + line, "°"), row -> {
            Complex value = line(values.apply(row), line);
            double degrees = value.abs() == 0 ? 0 : Math.toDegrees(value.arg());
            return Math.abs(degrees) < 1e-9 ? 0 : degrees;
        });
    }
}
