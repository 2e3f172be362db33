package org.faultline.format.pandapower;

import java.util.Locale;
import org.faultline.model.equipment.Winding;
import org.faultline.model.network.PowerTransformer;

/** Reads a transformer's tap changer. */
final class Taps {
    private Taps() {}

    static void read(Row row, PowerTransformer transformer) {
        transformer.setOnLoadTapChanger(row.flag("oltc", "onLoadTapChanger", false));
        switch (row.word("tap_side", "tapWinding").toLowerCase(Locale.ROOT)) {
            case "hv" -> transformer.setTapWinding(Winding.HV);
            case "mv" -> transformer.setTapWinding(Winding.MV);
            case "lv" -> transformer.setTapWinding(Winding.LV);
            case "" -> transformer.setTapWinding(Winding.UNKNOWN);
            default -> row.warning("tapWinding", "is unknown, since column 'tap_side' is not hv, mv or lv");
        }
        row.copy(transformer, "tap_neutral", "tapNeutral");
        row.copy(transformer, "tap_min", "tapMin");
        row.copy(transformer, "tap_max", "tapMax");
        row.copy(transformer, "tap_step_percent", "tapStepPercent");
        row.copy(transformer, "tap_step_degree", "tapStepDegree");
        row.copy(transformer, "tap_pos", "tapPosition");
        reportOmissions(row, transformer);
    }

    private static void reportOmissions(Row row, PowerTransformer transformer) {
        String type = row.hint("tap_changer_type");
        Double neutral = transformer.getTapNeutral();
        // pandapower 3 takes no notice of the position of a tap changer that has no type.
        boolean idle = row.hasColumn("tap_changer_type")
                && type.isEmpty()
                && neutral != null
                && row.departs("tap_pos", neutral);
        if (idle || type.equals("ideal") || row.departs("tap_phase_shifter", 0)) {
            row.omit(Omission.TAP_CHANGER_TYPE);
        }
        if (row.isFilled("tap2_pos")) {
            row.omit(Omission.SECOND_TAP_CHANGER);
        }
        if (row.departs("tap_dependency_table", 0) || row.departs("tap_dependent_impedance", 0)) {
            row.omit(Omission.CHARACTERISTICS);
        }
        if (row.departs("tap_at_star_point", 0)) {
            row.omit(Omission.STAR_POINT_TAPS);
        }
    }
}
