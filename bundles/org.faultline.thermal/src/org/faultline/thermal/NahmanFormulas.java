package org.faultline.thermal;

import java.util.List;
import org.faultline.circuit.DataReader;
import org.faultline.iec60909.result.MachineInfeeds;
import org.faultline.model.network.Plant;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;
import org.faultline.thermal.DecayingCurrent.Term;

/**
 * The thermal equivalent current of a three-phase fault that one generating unit feeds, from the machine's own reactances
 * and time constants. Formula numbers are those of J. Nahman and D. Stojanović, "Calculation of thermal equivalent
 * short-time current", Facta Universitatis 11(1), 1998. All values are at the generator's voltage, in kV, kA, ohms and s.
 */
final class NahmanFormulas {
    private static final String PAPER = "Nahman and Stojanović, ";
    private static final Formula NO_LOAD = new Formula("I\"0", "kA", PAPER + "(7)", "{U_r kV}/({X\"d Ω} + {X Ω})");
    private static final Formula SUBTRANSIENT = new Formula("I\"", "kA", PAPER + "(7)", "1.1·{I\"0 kA}");
    private static final Formula TRANSIENT =
            new Formula("I'", "kA", PAPER + "(7), with X'd", "1.15·{U_r kV}/({X'd Ω} + {X Ω})");
    private static final Formula ARMATURE =
            new Formula("T_a", "s", PAPER + "(10)", "({X\"d Ω} + {X Ω})/(2π·{f Hz}·({r_g Ω} + {r Ω}))");
    private static final Formula AC = new Formula("a", "", PAPER + "(23), at the terminals", "1 + {T\"d s}/{T_k s}");
    private static final Formula DC =
            new Formula("b", "", PAPER + "(24)", "({I\"0 kA}/{I' kA})²·{T_a s}/{T_k s}·(1 − e^(−2·{T_k s}/{T_a s}))");
    private static final Formula SHORT = new Formula("I_th", "kA", PAPER + "(22)", "{I' kA}·√({a} + {b})");
    private static final Formula FAST = new Formula(
            "T\"d at the fault", "s", PAPER + "(8)", "{T\"d s}·{X'd Ω}/{X\"d Ω}·({X\"d Ω} + {X Ω})/({X'd Ω} + {X Ω})");
    private static final Formula SLOW = new Formula(
            "T'd at the fault", "s", PAPER + "(9)", "{T'd s}·{X_d Ω}/{X'd Ω}·({X'd Ω} + {X Ω})/({X_d Ω} + {X Ω})");
    private static final Formula STEADY = new Formula(
            "I",
            "kA",
            "rated-load excitation; our reading, since the paper gives no formula",
            "|1 + j{x_d}·({cosφ} − j{sinφ})|·{U_r kV}/({X_d Ω} + {X Ω})");
    private static final Formula MEAN_SQUARE = new Formula(
            "B_p/T_k",
            "kA²",
            PAPER + "(6) and (15)",
            "mean square over {T_k s} of ({I\" kA} − {I' kA})·e^(−t/{T\"d s}) + ({I' kA} − {I kA})·e^(−t/{T'd s}) + {I kA}");
    private static final Formula INTEGRAL =
            new Formula("I_th", "kA", PAPER + "(2), (12) and (13)", "√({B_p/T_k kA²} + {b}·{I' kA}²)");

    /** Our choice: an outer reactance up to this share of X"d, such as a bus duct's, counts as a fault at the terminals. */
    private static final double TERMINAL_SHARE = 0.05;

    private final SynchronousMachine machine;
    private final Trace trace;
    private final double tkS;
    private final double phaseKv;
    private final double baseOhm;
    private final double outerOhm;
    private final double subtransientOhm;
    private final double transientOhm;
    private final double noLoadKa;
    private final double transientKa;
    private final List<Term> dc;
    private final double b;

    /**
     * The machines must have x'd, and no correction factor.
     */
    NahmanFormulas(MachineInfeeds.Machines machines, double hz, double tkS, Trace trace) {
        machine = machines.elements().get(0);
        double statorOhm = machines.ohm().re();
        Complex outer = machines.outerOhm();
        double rise = 1 + DataReader.orZero(machine.getPgPercent()) / 100;
        this.trace = trace;
        this.tkS = tkS;
        phaseKv = trace.given(
                "U_r",
                rise * machine.getUrKv() / Math.sqrt(3),
                "kV",
                rise == 1 ? "rated phase voltage" : "rated phase voltage, raised by p_G");
        baseOhm = machine.getUrKv()
                * machine.getUrKv()
                / (machine.getSrMva()
                        * machines.elements().stream().mapToInt(Plant::getCount).sum());
        outerOhm = outer.im();
        subtransientOhm = machine.getXdssPu() * baseOhm;
        transientOhm = machine.getXdtPu() * baseOhm;
        noLoadKa = trace.step(NO_LOAD, phaseKv / (subtransientOhm + outerOhm), phaseKv, subtransientOhm, outerOhm);
        transientKa =
                trace.step(TRANSIENT, 1.15 * phaseKv / (transientOhm + outerOhm), phaseKv, transientOhm, outerOhm);
        double taS = (subtransientOhm + outerOhm) / (2 * Math.PI * hz * Math.max(0, statorOhm + outer.re()));
        trace.step(ARMATURE, taS, subtransientOhm, outerOhm, hz, statorOhm, outer.re());
        dc = List.of(new Term(Math.sqrt(2) * noLoadKa, 1 / taS));
        double dcShare = DecayingCurrent.meanSquare(dc, tkS) / (transientKa * transientKa);
        b = trace.step(DC, dcShare, noLoadKa, transientKa, taS, tkS);
    }

    boolean isAtTerminals() {
        return outerOhm <= TERMINAL_SHARE * subtransientOhm;
    }

    /** By (22) to (24). At the terminals the machine must have T"d. */
    DecayingCurrent shortForm() {
        double a = isAtTerminals()
                ? trace.step(AC, 1 + machine.getTdssS() / tkS, machine.getTdssS(), tkS)
                : trace.given("a", 1.0, "", PAPER + "(23), away from the terminals");
        var current = new DecayingCurrent(List.of(new Term(transientKa * Math.sqrt(a), 0)), dc);
        trace.step(SHORT, current.thermalKa(tkS), transientKa, a, b);
        return current;
    }

    /** With the exact integral of (6) squared. The machine must have x_d, T"d and T'd. */
    DecayingCurrent integral() {
        double xdPu = machine.getXdPu();
        double synchronousOhm = xdPu * baseOhm;
        double subtransientKa = trace.step(SUBTRANSIENT, 1.1 * noLoadKa, noLoadKa);
        double fastS = trace.step(
                FAST,
                atFault(machine.getTdssS(), subtransientOhm, transientOhm),
                machine.getTdssS(),
                transientOhm,
                subtransientOhm,
                outerOhm);
        double slowS = trace.step(
                SLOW,
                atFault(machine.getTdtS(), transientOhm, synchronousOhm),
                machine.getTdtS(),
                synchronousOhm,
                transientOhm,
                outerOhm);
        double cosPhi = machine.getCosPhi();
        double sinPhi = Math.sqrt(1 - cosPhi * cosPhi);
        double excitation = Math.hypot(1 + xdPu * sinPhi, xdPu * cosPhi);
        double steadyKa = trace.step(
                STEADY,
                excitation * phaseKv / (synchronousOhm + outerOhm),
                xdPu,
                cosPhi,
                sinPhi,
                phaseKv,
                synchronousOhm,
                outerOhm);
        var current = new DecayingCurrent(
                List.of(
                        new Term(subtransientKa - transientKa, 1 / fastS),
                        new Term(transientKa - steadyKa, 1 / slowS),
                        new Term(steadyKa, 0)),
                dc);
        double meanSquare = DecayingCurrent.meanSquare(current.ac(), tkS);
        trace.step(MEAN_SQUARE, meanSquare, tkS, subtransientKa, transientKa, fastS, steadyKa, slowS);
        trace.step(INTEGRAL, current.thermalKa(tkS), meanSquare, b, transientKa);
        return current;
    }

    /** (8) and (9), from a time constant for shorted terminals by way of the open-circuit one. */
    private double atFault(double shortCircuitS, double lowerOhm, double higherOhm) {
        return shortCircuitS * higherOhm / lowerOhm * (lowerOhm + outerOhm) / (higherOhm + outerOhm);
    }
}
