package org.faultline.format.pandapower;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.format.pandapower.json.PandapowerConventions;
import org.faultline.model.network.Correction;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.model.network.Transformer;

/** Reads the tables {@code trafo} and {@code trafo3w}. */
final class PandapowerTransformers {
    /** pandapower takes a zero-sequence short-circuit voltage up to this as not given. */
    private static final double NO_VK0_PERCENT = 1e-8;

    private final PandapowerNetworkBuilder grid;

    PandapowerTransformers(PandapowerNetworkBuilder grid) {
        this.grid = grid;
    }

    void twoWindings(PandapowerRow row) {
        Transformer transformer = NetworkFactory.eINSTANCE.createTransformer();
        readCommon(row, transformer);
        transformer.setParallel(row.parallel());
        row.copy(transformer, "sn_mva", "srMva");
        row.copy(transformer, "vk_percent", "ukrPercent");
        row.copy(transformer, "vkr_percent", "urrPercent");
        row.copy(transformer, "shift_degree", "lvShiftDegree");
        row.copy(transformer, "pt_percent", "ptPercent");
        if (row.flag("power_station_unit", "correction", false)) {
            transformer.setCorrection(Correction.NONE);
        }
        readZeroSequence(row, transformer);
        rerate(row, transformer);
        PandapowerWindings.read(row, transformer);
    }

    void threeWindings(PandapowerRow row) {
        ThreeWindingTransformer transformer = NetworkFactory.eINSTANCE.createThreeWindingTransformer();
        readCommon(row, transformer);
        transformer.setMvBus(grid.bus(row, "mv_bus", "mvBus"));
        row.copy(transformer, "vn_mv_kv", "urMvKv");
        Double hvMva = row.number("sn_hv_mva", "srHvMvMva");
        Double mvMva = row.number("sn_mv_mva", "srMvLvMva");
        Double lvMva = row.number("sn_lv_mva", "srHvLvMva");
        transformer.setSrHvMvMva(smaller(hvMva, mvMva));
        transformer.setSrMvLvMva(smaller(mvMva, lvMva));
        transformer.setSrHvLvMva(smaller(hvMva, lvMva));
        readPair(row, transformer, "hv", "HvMv");
        readPair(row, transformer, "mv", "MvLv");
        readPair(row, transformer, "lv", "HvLv");
        row.copy(transformer, "shift_mv_degree", "mvShiftDegree");
        row.copy(transformer, "shift_lv_degree", "lvShiftDegree");
        Double noLoadPercent = transformer.getNoLoadCurrentPercent();
        if (noLoadPercent != null && hvMva != null && mvMva != null && hvMva > mvMva && mvMva > 0) {
            // pandapower refers it to the HV winding's power, and the model to that of the pair HV-MV.
            transformer.setNoLoadCurrentPercent(noLoadPercent * hvMva / mvMva);
        }
        if (!List.of("", "hv").contains(row.hint("loss_side"))) {
            row.omit(UnreadData.LOSS_SIDE);
        }
        PandapowerWindings.read(row, transformer);
    }

    private void readCommon(PandapowerRow row, PowerTransformer transformer) {
        grid.add(row, transformer);
        transformer.setHvBus(grid.bus(row, "hv_bus", "hvBus"));
        transformer.setLvBus(grid.bus(row, "lv_bus", "lvBus"));
        transformer.setTypeName(row.label("std_type", "typeName"));
        row.copy(transformer, "vn_hv_kv", "urHvKv");
        row.copy(transformer, "vn_lv_kv", "urLvKv");
        row.copy(transformer, "pfe_kw", "ironLossKw");
        row.copy(transformer, "i0_percent", "noLoadCurrentPercent");
        PandapowerTapChangers.read(row, transformer);
        if (row.departs("df", 1)) {
            row.omit(UnreadData.DERATING);
        }
        if (row.departs("leakage_resistance_ratio_hv", 0.5) || row.departs("leakage_reactance_ratio_hv", 0.5)) {
            row.omit(UnreadData.LEAKAGE_SHARES);
        }
    }

    private static void readZeroSequence(PandapowerRow row, Transformer transformer) {
        Double uk0Percent = row.number("vk0_percent", "uk0Percent");
        row.copy(transformer, "vkr0_percent", "ur0Percent");
        if (isPlaceholder(uk0Percent)) {
            uk0Percent = transformer.getUkrPercent();
            row.info("uk0Percent", "column 'vk0_percent' is 0, so 'vk_percent' is taken, as in pandapower");
            if (isPlaceholder(transformer.getUr0Percent())) {
                transformer.setUr0Percent(transformer.getUrrPercent());
                row.info("ur0Percent", "column 'vkr0_percent' is 0 too, so 'vkr_percent' is taken, as in pandapower");
            }
        }
        transformer.setUk0Percent(uk0Percent);
        // In spite of its name, mag0_percent is the plain ratio of the two impedances.
        Double ratio = row.number("mag0_percent", "zm0Percent");
        if (ratio != null && ratio != PandapowerConventions.OPEN_RATIO && uk0Percent != null) {
            transformer.setZm0Percent(ratio * uk0Percent);
        }
        row.copy(transformer, "mag0_rx", "zm0Rx");
        row.copy(transformer, "si0_hv_partial", "z0HvShare");
    }

    private static boolean isPlaceholder(@Nullable Double percent) {
        return percent != null && Math.abs(percent) <= NO_VK0_PERCENT;
    }

    /** No real transformer has u_k above 100 %, so its power is only a base, and K_T would come out far too low. */
    private static void rerate(PandapowerRow row, Transformer transformer) {
        Double ukPercent = transformer.getUkrPercent();
        if (ukPercent == null || ukPercent <= 100 || ukPercent.isInfinite()) {
            return;
        }
        double factor = 100 * PandapowerImpedances.RERATED_PU / ukPercent;
        for (String attribute : List.of(
                "srMva",
                "ukrPercent",
                "urrPercent",
                "uk0Percent",
                "ur0Percent",
                "zm0Percent",
                "noLoadCurrentPercent")) {
            EStructuralFeature feature = transformer.eClass().getEStructuralFeature(attribute);
            if (transformer.eGet(feature) instanceof Double value) {
                transformer.eSet(feature, attribute.startsWith("noLoad") ? value / factor : value * factor);
            }
        }
        transformer.setCorrection(Correction.NONE);
        row.warning(
                "srMva",
                "column 'vk_percent' is above 100, so 'sn_mva' is only a base. The same ohms are read as 10 %"
                        + " on another power, without K_T; its loading means nothing until you give the real rating");
    }

    private static void readPair(PandapowerRow row, ThreeWindingTransformer transformer, String side, String pair) {
        row.copy(transformer, "vk_" + side + "_percent", "ukr" + pair + "Percent");
        row.copy(transformer, "vkr_" + side + "_percent", "urr" + pair + "Percent");
        row.copy(transformer, "vk0_" + side + "_percent", "uk0" + pair + "Percent");
        row.copy(transformer, "vkr0_" + side + "_percent", "ur0" + pair + "Percent");
    }

    private static @Nullable Double smaller(@Nullable Double first, @Nullable Double second) {
        return first == null || second == null ? null : Math.min(first, second);
    }
}
