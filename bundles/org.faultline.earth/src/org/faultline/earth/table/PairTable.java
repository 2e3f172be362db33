package org.faultline.earth.table;

import java.util.List;
import java.util.function.Function;
import org.faultline.earth.pair.DoubleFault;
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

    private PairTable() {}

    public static Table of(List<DoubleFault> rows, TableType type) {
        var table = Table.of(type, "IEC 60909-3: double earth faults", rows)
                .text(Column.ID, row -> row.pair().first().id())
                .text(Column.NAME, row -> row.pair().first().name())
                .number(Column.UN, row -> Headings.unKv(row.pair().first()))
                .text(Column.of("second", "Second fault", ""), row -> row.pair().secondId())
                .number(Column.of("ikee_ka", "I\"kEE", "kA"), DoubleFault::initialKa)
                .number(Column.of("ipee_ka", "ipEE", "kA"), DoubleFault::peakKa)
                .number(Column.detail("ibee_ka", "IbEE", "kA"), DoubleFault::initialKa)
                .number(Column.detail("ik_ee_ka", "IkEE", "kA"), DoubleFault::initialKa)
                .number(Column.detail("kappa", "κ", ""), DoubleFault::kappa);
        for (int place = 0; place < 2; place++) {
            int which = place;
            String id = place == 0 ? "" : "_second";
            String label = place == 0 ? "" : " second";
            table.number(
                            Column.of("ie" + id + "_ka", "IE" + label, "kA"),
                            row -> row.rises().get(which).ka().abs())
                    .number(
                            Column.of("it" + id + "_ka", "IT" + label, "kA"),
                            row -> row.rises().get(which).electrodeKa().abs())
                    .number(
                            Column.of("ue" + id + "_kv", "UE" + label, "kV"),
                            row -> row.rises().get(which).kv().abs());
        }
        addProfile(table, rows);
        return table.text(Column.NOTE, row -> Headings.note(row.notes())).build();
    }

    /** Curves for a fault that moves along a line: the second one if it does, else the first. */
    private static void addProfile(Table.Builder<DoubleFault> table, List<DoubleFault> rows) {
        boolean bySecond = rows.stream().allMatch(row -> row.pair().moving(true).isOnLine());
        Function<DoubleFault, Location> moving = row -> row.pair().moving(bySecond);
        if (rows.size() > 1 && rows.stream().map(moving).allMatch(Location::isOnLine)) {
            table.text(Headings.LINE, row -> moving.apply(row).asset().getId())
                    .number(Headings.DISTANCE, row -> LineColumns.distanceKm(moving.apply(row)));
            boolean oneFirst =
                    rows.stream().map(row -> row.pair().first()).distinct().count() == 1;
            table.curves(new Table.Curves(
                    Headings.DISTANCE.id(),
                    List.of("ikee_ka"),
                    bySecond && !oneFirst ? List.of(Headings.LINE.id(), Column.ID.id()) : List.of(Headings.LINE.id())));
        }
    }
}
