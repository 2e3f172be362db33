package org.faultline.format.pandapower;

import java.util.Locale;
import org.faultline.model.equipment.Winding;
import org.faultline.model.network.PowerTransformer;

/** Reads a transformer's tap changer. */
final class PandapowerTapChangers {
    private PandapowerTapChangers() {}

    static void read(PandapowerRow row, PowerTransformer transformer) {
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
        transformer.setIdealPhaseShifter(
                row.hint("tap_changer_type").equals("ideal") || row.departs("tap_phase_shifter", 0));
        dropIdlePosition(row, transformer);
        reportOmissions(row);
    }

    /** pandapower takes no notice of a position if the tap changer lacks data or, from version 3 on, a type. */
    private static void dropIdlePosition(PandapowerRow row, PowerTransformer transformer) {
        Double position = transformer.getTapPosition();
        Double neutral = transformer.getTapNeutral();
        boolean hasStep = transformer.getTapStepPercent() != null
                || transformer.isIdealPhaseShifter() && transformer.getTapStepDegree() != null;
        boolean hasType = !row.hasColumn("tap_changer_type")
                || !row.hint("tap_changer_type").isEmpty();
        boolean works = hasStep && hasType && neutral != null && transformer.getTapWinding() != Winding.UNKNOWN;
        if (position != null && !works && !position.equals(neutral)) {
            transformer.setTapPosition(neutral);
            row.omit(UnreadData.IDLE_TAPS);
        }
    }

    private static void reportOmissions(PandapowerRow row) {
        if (row.isFilled("tap2_pos")) {
            row.omit(UnreadData.SECOND_TAP_CHANGER);
        }
        if (row.departs("tap_dependency_table", 0) || row.departs("tap_dependent_impedance", 0)) {
            row.omit(UnreadData.CHARACTERISTICS);
        }
        if (row.departs("tap_at_star_point", 0)) {
            row.omit(UnreadData.STAR_POINT_TAPS);
        }
    }
}
