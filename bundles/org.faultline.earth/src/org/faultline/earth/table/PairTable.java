package org.faultline.earth.table;

import static org.faultline.earth.table.EarthColumns.modulus;

import java.util.List;
import java.util.function.Function;
import org.faultline.earth.pair.DoubleFault;
import org.faultline.earth.potential.EarthRise;
import org.faultline.engine.table.LineColumns;
import org.faultline.study.Column;
import org.faultline.study.Location;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** The currents of double earth faults. */
public final class PairTable {
    public static final TableType TYPE =
            new TableType("pairs", "Each location with the second one that is named, or else with the worst.");
    public static final TableType SECONDS =
            new TableType("seconds", "Each location with every bus that the second fault may be at.");

    public static final TableType RISES = new TableType(
            "rises", "Each location with the second fault, at a bus or on a line, that raises its potential most.");

    private PairTable() {}

    public static Table of(List<DoubleFault> rows, TableType type) {
        String title = "IEC 60909-3: double earth faults";
        var table = LineColumns.places(type, title, rows, row -> row.pair().first())
                .text(Column.of("second", "Second fault", ""), row -> row.pair().secondId())
                .number(Column.of("ikee_ka", "I\"kEE", "kA"), DoubleFault::initialKa)
                .number(Column.of("ipee_ka", "ipEE", "kA"), DoubleFault::peakKa)
                .number(Column.detail("ibee_ka", "IbEE", "kA"), DoubleFault::initialKa)
                .number(Column.detail("ik_ee_ka", "IkEE", "kA"), DoubleFault::initialKa)
                .number(Column.detail("kappa", "κ", ""), DoubleFault::kappa);
        addRise(table, "", "", row -> row.rises().get(0));
        addRise(table, "_second", " second", row -> row.rises().get(1));
        if (type == RISES) {
            table.leading(EarthColumns.UE.id());
        }
        addProfile(table, rows);
        return table.notes(DoubleFault::notes).build();
    }

    private static void addRise(
            Table.Builder<DoubleFault> table, String id, String label, Function<DoubleFault, EarthRise> rise) {
        table.number(Column.of("ie" + id + "_ka", "IE" + label, "kA"), modulus(rise, EarthRise::ka))
                .number(Column.of("it" + id + "_ka", "IT" + label, "kA"), modulus(rise, EarthRise::electrodeKa))
                .number(Column.of("ue" + id + "_kv", "UE" + label, "kV"), modulus(rise, EarthRise::kv));
    }

    /** Curves for a fault that moves along a line: the second one if it does, else the first. */
    private static void addProfile(Table.Builder<DoubleFault> table, List<DoubleFault> rows) {
        boolean bySecond = rows.stream().allMatch(row -> row.pair().moving(true).isOnLine());
        Function<DoubleFault, Location> moving = row -> row.pair().moving(bySecond);
        if (rows.size() > 1 && rows.stream().map(moving).allMatch(Location::isOnLine)) {
            table.text(EarthColumns.LINE, row -> moving.apply(row).asset().getId())
                    .number(EarthColumns.DISTANCE, row -> LineColumns.distanceKm(moving.apply(row)));
            boolean oneFirst =
                    rows.stream().map(row -> row.pair().first()).distinct().count() == 1;
            table.curves(new Table.Curves(
                    EarthColumns.DISTANCE.id(),
                    List.of("ikee_ka"),
                    bySecond && !oneFirst
                            ? List.of(EarthColumns.LINE.id(), Column.ID.id())
                            : List.of(EarthColumns.LINE.id())));
        }
    }
}
