package org.faultline.format.pandapower;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Correction;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.SeriesImpedance;
import org.faultline.model.network.Transformer;

/** Reads the table {@code impedance}, whose values are per unit on the row's power and the bus voltage. */
final class PandapowerImpedances {
    /** The short-circuit voltage to which a transformer is re-rated if its own would be above 100 %. */
    static final double RERATED_PU = 0.1;

    private final PandapowerNetworkBuilder grid;

    /** One sequence of an impedance. */
    private record PerUnit(@Nullable Double r, @Nullable Double x) {
        /** NaN if a part is missing. */
        double magnitude() {
            Double resistance = r;
            Double reactance = x;
            return resistance == null || reactance == null ? Double.NaN : Math.hypot(resistance, reactance);
        }

        boolean fitsTransformer() {
            Double reactance = x;
            return magnitude() > 0 && reactance != null && reactance >= 0;
        }

        boolean isEmpty() {
            return r == null && x == null;
        }
    }

    PandapowerImpedances(PandapowerNetworkBuilder grid) {
        this.grid = grid;
    }

    void read(PandapowerRow row) {
        Bus from = grid.bus(row, "from_bus", "fromBus");
        Bus to = grid.bus(row, "to_bus", "toBus");
        Double snMva = row.number("sn_mva", "xOhm");
        var positive = new PerUnit(part(row, "rft_pu", "rOhm"), part(row, "xft_pu", "xOhm"));
        var zero = new PerUnit(part(row, "rft0_pu", "r0Ohm"), part(row, "xft0_pu", "x0Ohm"));
        reportShunts(row);
        Double fromKv = PandapowerNetworkBuilder.voltageKv(from);
        Double toKv = PandapowerNetworkBuilder.voltageKv(to);
        if (snMva == null || snMva <= 0) {
            row.warning("xOhm", "is unknown, since column 'sn_mva' is not above 0");
        } else if (fromKv != null && toKv != null && Math.abs(fromKv - toKv) > 1e-6 * fromKv) {
            if (positive.fitsTransformer() && (zero.isEmpty() || zero.fitsTransformer())) {
                Transformer transformer = transformer(row, snMva, positive, zero);
                transformer.setHvBus(fromKv > toKv ? from : to);
                transformer.setLvBus(fromKv > toKv ? to : from);
                transformer.setUrHvKv(Math.max(fromKv, toKv));
                transformer.setUrLvKv(Math.min(fromKv, toKv));
                return;
            }
            row.warning(
                    "xOhm",
                    "joins two voltage levels, but no transformer can stand for an impedance that is capacitive,"
                            + " zero or incomplete");
        }
        SeriesImpedance impedance = NetworkFactory.eINSTANCE.createSeriesImpedance();
        grid.add(row, impedance);
        impedance.setFromBus(from);
        impedance.setToBus(to);
        if (fromKv != null && snMva != null && snMva > 0) {
            double baseOhm = fromKv * fromKv / snMva;
            impedance.setROhm(times(positive.r(), baseOhm));
            impedance.setXOhm(times(positive.x(), baseOhm));
            impedance.setR0Ohm(times(zero.r(), baseOhm));
            impedance.setX0Ohm(times(zero.x(), baseOhm));
        }
    }

    private Transformer transformer(PandapowerRow row, double snMva, PerUnit positive, PerUnit zero) {
        Transformer transformer = NetworkFactory.eINSTANCE.createTransformer();
        grid.add(row, transformer);
        double rerating = positive.magnitude() > 1 ? RERATED_PU / positive.magnitude() : 1;
        double percent = 100 * rerating;
        transformer.setSrMva(snMva * rerating);
        transformer.setUkrPercent(positive.magnitude() * percent);
        transformer.setUrrPercent(times(positive.r(), percent));
        transformer.setCorrection(Correction.NONE);
        transformer.setLvShiftDegree(0.0);
        if (!zero.isEmpty()) {
            transformer.setVectorGroup("YNyn0");
            transformer.setUk0Percent(zero.magnitude() * percent);
            transformer.setUr0Percent(times(zero.r(), percent));
        }
        row.info("", "joins two voltage levels, so it is read as a transformer of nominal ratio without K_T");
        return transformer;
    }

    /** The value from the from bus to the to bus, with a warning if the other direction differs. */
    private static @Nullable Double part(PandapowerRow row, String column, String attribute) {
        String backColumn = column.replace("ft", "tf");
        Double forth = row.number(column, attribute);
        Double back = row.number(backColumn, attribute);
        if (forth != null && back != null && Math.abs(forth - back) > 1e-9 * Math.abs(forth)) {
            row.warning(
                    attribute,
                    "column '" + backColumn + "' differs from '" + column + "', which is taken for both directions");
        }
        return forth;
    }

    private static void reportShunts(PandapowerRow row) {
        for (String shunt : List.of("gf", "bf", "gt", "bt")) {
            if (row.departs(shunt + "_pu", 0)) {
                row.omit(UnreadData.IMPEDANCE_SHUNTS);
            }
            if (row.departs(shunt + "0_pu", 0)) {
                row.warning("", "its zero-sequence shunt admittance is left out, which changes earth-fault currents");
            }
        }
    }

    private static @Nullable Double times(@Nullable Double value, double factor) {
        return value == null ? null : value * factor;
    }
}
