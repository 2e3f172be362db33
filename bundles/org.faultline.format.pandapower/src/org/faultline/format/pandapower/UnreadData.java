package org.faultline.format.pandapower;

import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;

/** A kind of data that the model cannot hold and that IEC 60909-0 does not use. */
enum UnreadData {
    SECOND_TAP_CHANGER("second tap changers (tap2_*)"),
    IDLE_TAPS("the positions of taps that lack a type, side, step or main position, as in pandapower"),
    LOSS_SIDE("the side of three-winding transformers' no-load loss (loss_side), which is taken as hv"),
    STAR_POINT_TAPS("the place of taps at the star point (tap_at_star_point)"),
    CHARACTERISTICS("characteristics and tables by tap or step"),
    LEAKAGE_SHARES("the division of transformers' leakage impedance (leakage_*_ratio_hv)"),
    DERATING("derating factors (df)"),
    LINE_TEMPERATURE("the operating temperature of lines (temperature_degree_celsius)"),
    IMPEDANCE_SHUNTS("the shunt admittances of impedances (gf_pu, bf_pu, gt_pu, bt_pu)"),
    WARD_VOLTAGE_SOURCE("the voltage source of extended wards (r_ohm, x_ohm, vm_pu)"),
    CAPABILITY_CURVES("reactive capability curves"),
    CONTROLLERS("controllers, other than a DiscreteTapControl of one transformer");

    private final Finding finding;

    UnreadData(String what) {
        finding = new Finding(Severity.INFO, "", "", "load-flow data left out: " + what);
    }

    Finding finding() {
        return finding;
    }
}
