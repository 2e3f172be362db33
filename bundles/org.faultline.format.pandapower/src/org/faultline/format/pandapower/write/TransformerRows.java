package org.faultline.format.pandapower.write;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Topology;
import org.faultline.circuit.device.WindingPair;
import org.faultline.format.pandapower.json.PandapowerConventions;
import org.faultline.model.network.Correction;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.Switch;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.model.network.Transformer;
import org.faultline.numerics.Complex;

/** Writes the tables {@code trafo} and {@code trafo3w}. */
final class TransformerRows {
    private final ExportedTables book;
    private final TapRows taps;
    private final Set<Transformer> inUnits = new HashSet<>();
    /** Those of them with a connected generator. The others are network transformers, and take K_T. */
    private final Set<Transformer> running = new HashSet<>();

    TransformerRows(Network network, ExportedTables book) {
        this.book = book;
        taps = new TapRows(book, network.isTapControl());
        Set<@Nullable Element> cutOff = new HashSet<>();
        for (Element element : network.getElements()) {
            if (element instanceof Switch device && !Topology.isClosed(device)) {
                cutOff.add(device.getToElement());
            }
        }
        for (Element element : network.getElements()) {
            if (element instanceof SynchronousMachine machine && machine.getUnitTransformer() != null) {
                inUnits.add(machine.getUnitTransformer());
                if (machine.isInService() && !cutOff.contains(machine)) {
                    running.add(machine.getUnitTransformer());
                }
            }
        }
    }

    /** Returns false if the kind is unknown. */
    boolean add(ExportedAsset item, PowerTransformer transformer) {
        if (!(transformer instanceof Transformer || transformer instanceof ThreeWindingTransformer)) {
            return false;
        }
        ExportedRow entry = book.add(transformer instanceof Transformer ? "trafo" : "trafo3w", item);
        book.connect(entry, "hv_bus", item, "hvBus");
        book.connect(entry, "lv_bus", item, "lvBus");
        entry.text("std_type", item.text("typeName"))
                .number("vn_hv_kv", item.number("urHvKv"))
                .number("vn_lv_kv", item.number("urLvKv"))
                .number("pfe_kw", item.orZero("ironLossKw"));
        var windings = new WindingCells(item, entry);
        if (transformer instanceof Transformer two) {
            twoWindings(item, two, entry, windings);
        } else {
            threeWindings(item, entry, windings);
        }
        windings.fill(running.contains(transformer));
        taps.add(item, transformer, entry);
        return true;
    }

    private void twoWindings(ExportedAsset item, Transformer two, ExportedRow entry, WindingCells windings) {
        Complex percent = WindingPair.of(two).get(0).percent(ExportedAsset.quiet());
        item.converted("urrPercent", "pkrKw");
        item.take("parallel", "urrPercent");
        entry.number("sn_mva", item.number("srMva"))
                .number("vk_percent", item.number("ukrPercent"))
                .number("vkr_percent", percent.re())
                .number("i0_percent", item.orZero("noLoadCurrentPercent"))
                .whole("parallel", two.getParallel())
                .number("df", 1);
        boolean uncorrected = two.getCorrection() == Correction.NONE;
        if (uncorrected) {
            item.take("correction");
        } else if (inUnits.contains(two) && !running.contains(two)) {
            item.warn(
                    "",
                    "is written with K_T, since its generator is off; in pandapower, set power_station_unit when that runs");
        }
        entry.flag("power_station_unit", uncorrected || running.contains(two));
        entry.optional("pt_percent", inUnits.contains(two) ? item.orZero("ptPercent") : item.number("ptPercent"));

        var zero = new Complex(
                percent.re() * Objects.requireNonNullElse(two.getR0r1(), Double.NaN),
                percent.im() * Objects.requireNonNullElse(two.getX0x1(), Double.NaN));
        double uk0Percent = item.orDerived("uk0Percent", zero::abs, "x0x1");
        double ur0Percent = item.orDerived("ur0Percent", zero::re, "r0r1");
        entry.optional("vk0_percent", uk0Percent).optional("vkr0_percent", ur0Percent);
        if (uncorrected && !inUnits.contains(two) && !Double.isNaN(uk0Percent)) {
            item.warn(
                    "correction",
                    "is written as power_station_unit, with which pandapower puts Z(0) at the HV side; its earth faults differ unless the ratio is nominal");
        }
        if (ur0Percent == 0 && percent.re() != 0) {
            item.warn("ur0Percent", "is 0, for which pandapower may take vkr_percent");
        }
        if (!Double.isNaN(uk0Percent)) {
            // Without a magnetising impedance, Z(0) is the whole path of a lone star, and two stars have none to earth.
            double ratio = item.has("zm0Percent")
                    ? item.number("zm0Percent") / uk0Percent
                    : windings.hasLoneStar() ? 0 : PandapowerConventions.OPEN_RATIO;
            entry.number("mag0_percent", ratio)
                    .number("mag0_rx", item.orZero("zm0Rx"))
                    .number("si0_hv_partial", item.or("z0HvShare", 0.5));
        }
    }

    /** pandapower rates each winding, and refers a pair to the smaller of its two. */
    private void threeWindings(ExportedAsset item, ExportedRow entry, WindingCells windings) {
        book.connect(entry, "mv_bus", item, "mvBus");
        double hvMv = item.number("srHvMvMva");
        double hvLv = item.number("srHvLvMva");
        double mvLv = item.number("srMvLvMva");
        double hv = Math.max(hvMv, hvLv);
        double mv = Math.max(hvMv, mvLv);
        double lv = Math.max(hvLv, mvLv);
        entry.number("vn_mv_kv", item.number("urMvKv"))
                .number("sn_hv_mva", hv)
                .number("sn_mv_mva", mv)
                .number("sn_lv_mva", lv)
                .number("i0_percent", item.orZero("noLoadCurrentPercent") * (hvMv / hv))
                .flag("tap_at_star_point", false);
        pair(item, entry, "hv", "HvMv", Math.min(hv, mv) / hvMv, windings.isIdle(0, 1));
        pair(item, entry, "mv", "MvLv", Math.min(mv, lv) / mvLv, windings.isIdle(1, 2));
        pair(item, entry, "lv", "HvLv", Math.min(hv, lv) / hvLv, windings.isIdle(0, 2));
    }

    /** @param idle whether its zero-sequence data have no effect; pandapower still needs some */
    private static void pair(
            ExportedAsset item, ExportedRow entry, String side, String pair, double factor, boolean idle) {
        if (factor > 1) {
            item.warn(
                    "sr" + pair + "Mva",
                    "fits no rating of the windings; the ohms are kept on a higher power, which lowers K_T");
        }
        double ukPercent = item.number("ukr" + pair + "Percent");
        double urPercent = item.number("urr" + pair + "Percent");
        entry.number("vk_" + side + "_percent", factor * ukPercent)
                .number("vkr_" + side + "_percent", factor * urPercent)
                .optional(
                        "vk0_" + side + "_percent",
                        factor * item.or("uk0" + pair + "Percent", idle ? ukPercent : Double.NaN))
                .optional(
                        "vkr0_" + side + "_percent",
                        factor * item.or("ur0" + pair + "Percent", idle ? urPercent : Double.NaN));
    }
}
