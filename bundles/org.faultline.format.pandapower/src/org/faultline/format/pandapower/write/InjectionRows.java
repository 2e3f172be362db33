package org.faultline.format.pandapower.write;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.faultline.circuit.DataReader;
import org.faultline.format.pandapower.json.PandapowerConventions;
import org.faultline.model.network.Demand;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Load;
import org.faultline.model.network.Shunt;
import org.faultline.model.network.TractionTransformer;

/** Writes feeders, equivalents, loads and shunts. */
final class InjectionRows {
    private final ExportedTables book;
    private final int lvTolerancePercent;

    InjectionRows(ExportedTables book, int lvTolerancePercent) {
        this.book = book;
        this.lvTolerancePercent = lvTolerancePercent;
    }

    /** Returns false if pandapower has nothing like it. */
    boolean add(ExportedAsset item, Injection injection) {
        double unKv = ExportedTables.unKv(injection.getBus());
        if (injection instanceof Feeder feeder) {
            feeder(item, feeder, unKv);
        } else if (injection instanceof Equivalent equivalent && DataReader.orZero(equivalent.getXOhm()) > 0) {
            equivalent(item, equivalent, unKv);
        } else if (injection instanceof Load load) {
            load(item, load);
        } else if (injection instanceof TractionTransformer) {
            item.warn("", "is written as a balanced load");
            shares(power(book.add("load", item), item, 1), attribute -> 0);
        } else if (injection instanceof Shunt) {
            book.add("shunt", item)
                    .number("p_mw", item.orZero("pMw"))
                    .number("q_mvar", item.orZero("qMvar"))
                    .number("vn_kv", item.has("urKv") ? item.number("urKv") : unKv)
                    .number("step", 1)
                    .whole("max_step", 1)
                    .number("id_characteristic_table", Double.NaN)
                    .flag("step_dependency_table", false);
        } else {
            return false;
        }
        return true;
    }

    private void feeder(ExportedAsset item, Feeder feeder, double unKv) {
        ExportedRow entry = grid(item, item.or("vmPu", 1), item.or("vaDegree", 0));
        for (String suffix : List.of("Max", "Min")) {
            String current = "ikss" + suffix + "Ka";
            double mva = item.orDerived(
                    "skss" + suffix + "Mva",
                    () -> item.peek(current) instanceof Double ka ? Math.sqrt(3) * unKv * ka : Double.NaN,
                    current);
            String end = suffix.toLowerCase(Locale.ROOT);
            entry.optional("s_sc_" + end + "_mva", mva)
                    .optional("rx_" + end, item.or("rx" + suffix, Double.isNaN(mva) ? Double.NaN : 0.1));
            if (feeder.isEarthed()) {
                entry.optional("x0x_" + end, item.number("x0x1" + suffix))
                        .optional("r0x0_" + end, item.number("r0x0" + suffix));
            }
        }
        unearth(item, entry);
    }

    /** A ward would also draw its short-circuit power in a load flow, so this becomes a feeder of the same impedance. */
    private void equivalent(ExportedAsset item, Equivalent equivalent, double unKv) {
        item.warn("", "is converted to an ext_grid of the same impedance, which is a slack in every load flow");
        ExportedRow entry = grid(item, 1, 0);
        double r = item.number("rOhm");
        double x = item.number("xOhm");
        // IEC 60909-0, Table 1, and 6.2, (4).
        boolean narrow = unKv <= 1 && lvTolerancePercent == 6;
        double mva = unKv * unKv / Math.hypot(r, x);
        entry.optional("s_sc_max_mva", (narrow ? 1.05 : 1.1) * mva)
                .optional("s_sc_min_mva", (unKv > 1 ? 1 : narrow ? 0.95 : 0.9) * mva);
        for (String end : List.of("max", "min")) {
            entry.optional("rx_" + end, r / x);
            if (equivalent.isEarthed() && DataReader.orZero(equivalent.getX0Ohm()) > 0) {
                entry.optional("x0x_" + end, item.number("x0Ohm") / x)
                        .optional("r0x0_" + end, item.number("r0Ohm") / item.number("x0Ohm"));
            }
        }
        unearth(item, entry);
    }

    private ExportedRow grid(ExportedAsset item, double vmPu, double vaDegree) {
        return book.add("ext_grid", item)
                .number("vm_pu", vmPu)
                .number("va_degree", vaDegree)
                .number("slack_weight", 1);
    }

    private static void unearth(ExportedAsset item, ExportedRow entry) {
        if (Boolean.FALSE.equals(item.peek("earthed"))) {
            item.converted("a ratio X(0)/X(1) of 1e12", "earthed");
            entry.number("x0x_max", PandapowerConventions.OPEN_RATIO)
                    .number("x0x_min", PandapowerConventions.OPEN_RATIO)
                    .number("r0x0_max", 0)
                    .number("r0x0_min", 0);
        }
    }

    private void load(ExportedAsset item, Load load) {
        if (load.getDemand() == Demand.STATIC && ExportedTables.cameFrom("sgen", load)) {
            item.take("demand");
            power(book.add("sgen", item), item, -1).flag("current_source", false);
        } else if (load.getDemand() == Demand.BATTERY_IMPORT && ExportedTables.cameFrom("storage", load)) {
            item.take("demand");
            power(book.add("storage", item), item, 1);
        } else {
            shares(power(book.add("load", item), item, 1), item::orZero);
        }
    }

    /** Fills the operating point of a load, a store or a static generator. */
    static ExportedRow power(ExportedRow entry, ExportedAsset item, double factor) {
        return entry.number("p_mw", 0 + factor * item.or("pMw", 0))
                .number("q_mvar", 0 + factor * item.or("qMvar", 0))
                .number("scaling", 1)
                .number("sn_mva", Double.NaN)
                .text("type", "wye");
    }

    private static void shares(ExportedRow entry, ToDoubleFunction<String> percent) {
        for (String power : List.of("p", "q")) {
            entry.number("const_z_" + power + "_percent", percent.applyAsDouble(power + "ImpedancePercent"))
                    .number("const_i_" + power + "_percent", percent.applyAsDouble(power + "CurrentPercent"));
        }
    }
}
