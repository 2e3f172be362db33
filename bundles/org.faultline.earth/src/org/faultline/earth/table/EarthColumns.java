package org.faultline.earth.table;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.earth.layout.EarthDoubt;
import org.faultline.earth.layout.TowerChain;
import org.faultline.earth.potential.EarthCase;
import org.faultline.earth.potential.EarthRise;
import org.faultline.engine.table.LineColumns;
import org.faultline.numerics.Complex;
import org.faultline.study.Column;
import org.faultline.study.Location;
import org.faultline.study.Notes;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** Columns that several tables share. */
final class EarthColumns {
    static final Column AT = Column.of("at", "Fault at", "");
    static final Column FAULT_KA = Column.of("ikss_e_ka", "3I(0)", "kA");
    static final Column UE = Column.of("ue_kv", "UE", "kV");
    static final Column UE_FROM = Column.of("ue_from_kv", "UE, start station", "kV");
    static final Column UE_TO = Column.of("ue_to_kv", "UE, end station", "kV");
    static final Column LINE = Column.detail("line", "Line", "");
    static final Column DISTANCE = Column.of("distance_km", "Distance", "km");
    static final Column TOWER = Column.of("tower", "Tower", "");
    static final Column JACKET = Column.of("jacket", "Jacket", "");

    private EarthColumns() {}

    static <R> Table.Builder<R> reduction(Table.Builder<R> table, Function<R, Complex> factor) {
        ToDoubleFunction<R> degree = row -> Math.toDegrees(factor.apply(row).arg());
        return table.number(Column.of("reduction", "r", ""), factor.andThen(Complex::abs)::apply)
                .number(Column.detail("reduction_degree", "Angle of r", "°"), degree);
    }

    static <R> Table.Builder<R> chain(Table.Builder<R> table, Function<R, @Nullable TowerChain> chain) {
        return table.number(
                        Column.detail("zp_ohm", "ZP", "Ω"),
                        row -> ofChain(chain.apply(row), each -> each.ohm().abs()))
                .number(Column.detail("df_km", "DF", "km"), row -> ofChain(chain.apply(row), TowerChain::farKm));
    }

    static <R> Table.Builder<R> rise(Table.Builder<R> table, Function<R, EarthRise> rise) {
        Function<R, Complex> ohm = rise.andThen(EarthRise::ohm);
        return table.number(Column.of("ie_ka", "IE", "kA"), modulus(rise, EarthRise::ka))
                .number(Column.of("ze_ohm", "ZE", "Ω"), modulus(rise, EarthRise::ohm))
                .number(UE, modulus(rise, EarthRise::kv))
                .number(Column.detail("re_ohm", "RE", "Ω"), ohm.andThen(Complex::re)::apply)
                .number(Column.detail("xe_ohm", "XE", "Ω"), ohm.andThen(Complex::im)::apply)
                .number(Column.detail("it_ka", "In grid or footing", "kA"), modulus(rise, EarthRise::electrodeKa));
    }

    /** The modulus of a phasor in a part of each row. */
    static <R, P> ToDoubleFunction<R> modulus(Function<R, P> part, Function<P, Complex> phasor) {
        return row -> phasor.apply(part.apply(row)).abs();
    }

    /** The state of the jacket, which a narrow display needs only for faults on cables. */
    static <R> Table.Builder<R> jacket(Table.Builder<R> table, List<R> rows, Function<R, EarthCase> asked) {
        boolean isDetail = rows.stream().map(asked).map(EarthCase::jacket).allMatch(String::isEmpty);
        return table.text(
                new Column(JACKET.id(), JACKET.label(), "", isDetail), asked.andThen(EarthCase::jacket)::apply);
    }

    /** Starts a table with several rows for each fault. */
    static <R> Table.Builder<R> listing(TableType type, String title, List<R> rows, Function<R, EarthCase> asked) {
        var table = Table.of(type, title, rows);
        return jacket(table.text(AT, row -> asked.apply(row).location().id()), rows, asked);
    }

    /** The doubt about a potential that the network could not drive. */
    static Notes aboveVoltage(double kv, Location fault) {
        String cause = "UE is above the line-to-earth voltage, since IEC 60909-3 leaves the earthing impedance";
        return kv > LineColumns.unKv(fault) / Math.sqrt(3) ? EarthDoubt.ABOVE_VOLTAGE.saying(cause) : Notes.NONE;
    }

    private static double ofChain(@Nullable TowerChain chain, ToDoubleFunction<TowerChain> value) {
        return chain == null ? Double.NaN : value.applyAsDouble(chain);
    }
}
