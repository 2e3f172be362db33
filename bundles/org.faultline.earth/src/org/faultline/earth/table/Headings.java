package org.faultline.earth.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.faultline.earth.conductor.Chain;
import org.faultline.earth.layout.End;
import org.faultline.earth.potential.Rise;
import org.faultline.model.network.Bus;
import org.faultline.numerics.Complex;
import org.faultline.study.Column;
import org.faultline.study.Location;
import org.faultline.study.Table;

/** Columns that several tables share. */
final class Headings {
    static final Column AT = Column.of("at", "Fault at", "");
    static final Column FAULT_KA = Column.of("ikss_e_ka", "3I(0)", "kA");
    static final Column IE = Column.of("ie_ka", "IE", "kA");
    static final Column ZE = Column.of("ze_ohm", "ZE", "Ω");
    static final Column UE = Column.of("ue_kv", "UE", "kV");
    static final Column ELECTRODE = Column.detail("it_ka", "In grid or footing", "kA");
    static final Column UE_FROM = Column.of("ue_from_kv", "UE, start station", "kV");
    static final Column UE_TO = Column.of("ue_to_kv", "UE, end station", "kV");
    static final Column LINE = Column.detail("line", "Line", "");
    static final Column DISTANCE = Column.of("distance_km", "Distance", "km");
    static final Column TOWER = Column.of("tower", "Tower", "");
    static final Column JACKET = Column.of("jacket", "Jacket", "");
    static final Column REDUCTION = Column.of("reduction", "r", "");
    static final Column REDUCTION_ANGLE = Column.detail("reduction_degree", "Angle of r", "°");

    private Headings() {}

    static <R> Table.Builder<R> reduction(Table.Builder<R> table, Function<R, Complex> factor) {
        return table.number(REDUCTION, row -> factor.apply(row).abs())
                .number(REDUCTION_ANGLE, row -> Math.toDegrees(factor.apply(row).arg()));
    }

    static <R> Table.Builder<R> chain(Table.Builder<R> table, Function<R, Optional<Chain>> chain) {
        return table.number(Column.detail("zp_ohm", "ZP", "Ω"), row -> chain.apply(row)
                        .map(towers -> towers.ohm().abs())
                        .orElse(Double.NaN))
                .number(
                        Column.detail("df_km", "DF", "km"),
                        row -> chain.apply(row).map(Chain::farKm).orElse(Double.NaN));
    }

    static <R> Table.Builder<R> rise(Table.Builder<R> table, Function<R, Rise> rise) {
        return table.number(IE, row -> rise.apply(row).ka().abs())
                .number(ZE, row -> rise.apply(row).ohm().abs())
                .number(UE, row -> rise.apply(row).kv().abs())
                .number(
                        Column.detail("re_ohm", "RE", "Ω"),
                        row -> rise.apply(row).ohm().re())
                .number(
                        Column.detail("xe_ohm", "XE", "Ω"),
                        row -> rise.apply(row).ohm().im())
                .number(ELECTRODE, row -> rise.apply(row).electrodeKa().abs());
    }

    /** The state of the jacket, which a narrow display needs only for faults on cables. */
    static <R> Table.Builder<R> jacket(Table.Builder<R> table, List<R> rows, Function<R, String> jacket) {
        boolean isDetail = rows.stream().map(jacket).allMatch(String::isEmpty);
        return table.text(new Column(JACKET.id(), JACKET.label(), "", isDetail), jacket::apply);
    }

    static Optional<Chain> chainOf(End end) {
        Chain chain = end.corridor().chain();
        return chain == null ? Optional.empty() : Optional.of(chain);
    }

    static double unKv(Location location) {
        Bus bus = location.bus();
        return bus == null ? Double.NaN : bus.getUnKv();
    }

    /** A note for a potential that the network could not drive. */
    static List<String> aboveVoltage(double kv, Location fault) {
        return kv > unKv(fault) / Math.sqrt(3)
                ? List.of(
                        "UE is above the line-to-earth voltage, since IEC 60909-3 leaves the earthing impedance out of the fault's loop")
                : List.of();
    }

    static String note(List<String> notes) {
        return String.join("; ", new LinkedHashSet<>(notes));
    }
}
