package org.faultline.iec60909.equipment;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.model.base.Attachments;
import org.faultline.model.network.Correction;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.ThreeWindingUnitState;
import org.faultline.model.network.Transformer;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** The impedance correction factors. All are plain ratios; voltages are in kV and p_G and p_T in per unit. */
final class CorrectionFactors {
    private static final Formula K_T = new Formula("K_T", "", "6.3.3, (12a)", "0.95·{c_max}/(1 + 0.6·{x_T})");
    private static final Formula K_T_PAIR = new Formula("K_T", "", "6.3.3, (13)", "0.95·{c_max}/(1 + 0.6·{x_T})");
    private static final Formula K_T_OPERATING =
            new Formula("K_T", "", "6.3.3, (12b)", "{c_max}/({U^b/U_n}·(1 + {x_T}·{I^b/I_rT}·{sinφ^b}))");
    private static final Formula K_G =
            new Formula("K_G", "", "6.6.1, (18)", "{U_n kV}/({U_rG kV}·(1 + {p_G}))·{c_max}/(1 + {x\"d}·{sinφ_rG})");
    private static final Formula K_S = new Formula(
            "K_S",
            "",
            "6.7.1, (22)",
            "{U_nQ kV}·{U_Qmin kV}/({U_rG kV}·(1 + {p_G})·{t_r})²·{c_max}/(1 + |{x\"d} − {x_T}|·{sinφ_rG})");
    private static final Formula K_SO = new Formula(
            "K_SO",
            "",
            "6.7.2, (24)",
            "{U_nQ kV}/({U_rG kV}·(1 + {p_G})·{t_r})·(1 − {p_T})·{c_max}/(1 + {x\"d}·{sinφ_rG})");
    private static final Formula K_G_INSIDE =
            new Formula("K_G,S", "", "7.2.2, (36), and 7.2.3, (41)", "{c_max}/((1 + {p_G})·(1 + {x\"d}·{sinφ_rG}))");
    private static final Formula K_T_INSIDE =
            new Formula("K_T,S", "", "7.2.2, (39), and 7.2.3, (44)", "{c_max}/((1 + {p_G})·(1 − {x_T}·{sinφ_rG}))");

    /** What the factors need of a synchronous machine. */
    record Machine(double urKv, double xdssPu, double sinPhi, double pg) {
        static Machine of(SynchronousMachine machine, DataReader data) {
            return new Machine(
                    data.required(machine, "urKv", machine.getUrKv()),
                    data.required(machine, "xdssPu", machine.getXdssPu()),
                    sine(data.required(machine, "cosPhi", machine.getCosPhi())),
                    DataReader.orZero(machine.getPgPercent()) / 100);
        }
    }

    private CorrectionFactors() {}

    /** IEC 60909-0, 6.3.3, (12a) and (13). */
    static double transformer(String pair, double cMax, double xT, Trace trace) {
        return trace.step(pair.isEmpty() ? K_T : K_T_PAIR.named("K_T" + pair), 0.95 * cMax / (1 + 0.6 * xT), cMax, xT);
    }

    /** IEC 60909-0, 6.3.3, (12b). */
    static double transformer(Transformer transformer, double cMax, double xT, DataReader data) {
        String why = "the correction by (12b) needs it";
        double ub = data.required(transformer, "ubPu", transformer.getUbPu(), why);
        double ib = data.required(transformer, "ibPu", transformer.getIbPu(), why);
        double sinPhi = sine(data.required(transformer, "cosPhiB", transformer.getCosPhiB(), why));
        return data.trace().step(K_T_OPERATING, cMax / (ub * (1 + xT * ib * sinPhi)), cMax, ub, xT, ib, sinPhi);
    }

    /** Names the operating data of a transformer that its factor does not take. */
    static void announceUnused(PowerTransformer transformer, boolean isInUnit, DataReader data) {
        if (!isInUnit || !transformer.isOnLoadTapChanger()) {
            data.unused(
                    transformer,
                    "uqMinPu",
                    uqMinPu(transformer),
                    "it counts only in a power station unit with onLoadTapChanger");
        }
        if (!isInUnit || transformer.isOnLoadTapChanger()) {
            data.unused(
                    transformer,
                    "ptPercent",
                    ptPercent(transformer),
                    "it counts only in a power station unit without onLoadTapChanger");
        }
        if (transformer instanceof Transformer two && (isInUnit || two.getCorrection() != Correction.OPERATING)) {
            String reason = "it counts only in a network transformer whose correction is operating";
            data.unused(transformer, "ubPu", two.getUbPu(), reason);
            data.unused(transformer, "ibPu", two.getIbPu(), reason);
            data.unused(transformer, "cosPhiB", two.getCosPhiB(), reason);
        }
    }

    static @Nullable Double ptPercent(PowerTransformer transformer) {
        ThreeWindingUnitState state = Attachments.find(transformer, ThreeWindingUnitState.class);
        return transformer instanceof Transformer two
                ? two.getPtPercent()
                : state == null ? null : state.getPtPercent();
    }

    static @Nullable Double uqMinPu(PowerTransformer transformer) {
        ThreeWindingUnitState state = Attachments.find(transformer, ThreeWindingUnitState.class);
        return transformer instanceof Transformer two ? two.getUqMinPu() : state == null ? null : state.getUqMinPu();
    }

    /** IEC 60909-0, 6.6.1, (18). */
    static double generator(Machine g, double unKv, double cMax, Trace trace) {
        double k = unKv / (g.urKv() * (1 + g.pg())) * cMax / (1 + g.xdssPu() * g.sinPhi());
        return trace.step(K_G, k, unKv, g.urKv(), g.pg(), cMax, g.xdssPu(), g.sinPhi());
    }

    /** IEC 60909-0, 6.7.1, (22). */
    static double unitWithTapChanger(
            Machine g, double unKv, double lowestKv, double ratio, double xT, double cMax, Trace trace) {
        double referredKv = g.urKv() * (1 + g.pg()) * ratio;
        double k = unKv * lowestKv / (referredKv * referredKv) * cMax / (1 + Math.abs(g.xdssPu() - xT) * g.sinPhi());
        return trace.step(K_S, k, unKv, lowestKv, g.urKv(), g.pg(), ratio, cMax, g.xdssPu(), xT, g.sinPhi());
    }

    /** IEC 60909-0, 6.7.2, (24). */
    static double unitWithoutTapChanger(Machine g, double unKv, double ratio, double pt, double cMax, Trace trace) {
        double k = unKv / (g.urKv() * (1 + g.pg()) * ratio) * (1 - pt) * cMax / (1 + g.xdssPu() * g.sinPhi());
        return trace.step(K_SO, k, unKv, g.urKv(), g.pg(), ratio, pt, cMax, g.xdssPu(), g.sinPhi());
    }

    /** IEC 60909-0, 7.2.2, (36), and 7.2.3, (41). */
    static double generatorInsideUnit(Machine g, double cMax, Trace trace) {
        double k = cMax / ((1 + g.pg()) * (1 + g.xdssPu() * g.sinPhi()));
        return trace.step(K_G_INSIDE, k, cMax, g.pg(), g.xdssPu(), g.sinPhi());
    }

    /** IEC 60909-0, 7.2.2, (39), and 7.2.3, (44). */
    static double transformerInsideUnit(Machine g, double xT, double cMax, Trace trace) {
        return trace.step(K_T_INSIDE, cMax / ((1 + g.pg()) * (1 - xT * g.sinPhi())), cMax, g.pg(), xT, g.sinPhi());
    }

    private static double sine(double cosine) {
        return Math.sqrt(1 - cosine * cosine);
    }
}
