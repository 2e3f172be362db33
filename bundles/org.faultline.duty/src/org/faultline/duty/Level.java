package org.faultline.duty;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.faultline.model.Numbers;
import org.faultline.study.Formula;
import org.faultline.study.Table;
import org.faultline.study.Trace;

/**
 * The currents of one fault that an asset may have to stand. What is not known is NaN.
 *
 * @param place the bus at which the fault lies or, for a switch, its side
 * @param earthKa the initial current to earth
 * @param thermalKa the thermal equivalent current for the asset's own fault duration; it writes its derivation
 */
record Level(
        String fault,
        String place,
        double initialKa,
        double earthKa,
        double peakKa,
        double breakKa,
        double dcKa,
        double breakMs,
        ToDoubleFunction<Trace> thermalKa,
        String note) {
    private static final Formula DC_HEAT = new Formula(
            "m", "", "mean square of a fully offset DC component", "({τ s}/{T_k s})·(1 − e^(−2·{T_k s}/{τ s}))");
    private static final Formula TIME_CONSTANT =
            new Formula("τ", "s", "the higher X/R of make and break", "({X/R})/(2π·{f Hz})");
    private static final Formula THERMAL =
            new Formula("I_th", "kA", "the heat of the policy's (20)", "√({I_AC kA}² + {m}·{I\" kA}²)");
    private static final Formula DECAY =
            new Formula("s", "", "mean of the subtransient decay", "({τ s}/{T_k s})·(1 − e^(−{T_k s}/{τ s}))");
    private static final Formula ALTERNATING = new Formula(
            "I_AC",
            "kA",
            "r.m.s. of the policy's (23) over the fault",
            "√({I' kA}² + 2·{I' kA}·({I\" kA} − {I' kA})·{s_1} + ({I\" kA} − {I' kA})²·{s_2})");
    private static final double SUBTRANSIENT_S = 0.04;

    /** How the short-circuit methods say that no current can flow. Any other missing value is one that was not found. */
    private static final List<String> NO_CURRENT =
            List.of("out of service", "not supplied", "not energised", "no line-to-earth short circuit");

    /** Reads a row of a table of buses or switches. */
    static Level read(Engine engine, Table table, int row, double durationS, double hz) {
        String fault = table.text(row, "fault");
        boolean ofSwitch = table.indexOf("side") >= 0;
        double initialKa = table.number(row, "ikss_ka");
        double earthKa = fault.equals("k2e") && !ofSwitch ? table.number(row, "ikss_e_ka") : initialKa;
        double breakKa = table.number(row, engine.breakColumn);
        return new Level(
                fault,
                table.text(row, ofSwitch ? "side" : "id"),
                initialKa,
                earthKa,
                table.number(row, engine.peakColumn),
                breakKa,
                table.number(row, engine.dcColumn),
                ofSwitch ? engine.breakMs(table, row) : Double.NaN,
                engine.hasThermalCurrent()
                        ? trace -> trace.given(
                                "I_th",
                                table.number(row, "ith_ka"),
                                "kA",
                                "IEC 60909-0, 14, for " + Numbers.exact(durationS) + " s")
                        : trace -> thermalKa(
                                Math.max(initialKa, table.number(row, "ikt_ka")),
                                table.number(row, "ikt_ka"),
                                Math.max(table.number(row, "xr_make"), table.number(row, "xr_break")),
                                hz,
                                durationS,
                                trace),
                table.text(row, "note"));
    }

    static Level unknown(String fault, String why) {
        double none = Double.NaN;
        return new Level(fault, "", none, none, none, none, none, none, trace -> none, why);
    }

    /**
     * A thermal equivalent current that errs high: the AC component decays to I' and no further, and the DC component
     * starts at its peak and decays at the higher X/R, or not at all if there is none.
     */
    private static double thermalKa(
            double initialKa, double transientKa, double xr, double hz, double durationS, Trace trace) {
        double s1 = meanDecay("s_1", SUBTRANSIENT_S, durationS, trace);
        double s2 = meanDecay("s_2", SUBTRANSIENT_S / 2, durationS, trace);
        double decayingKa = initialKa - transientKa;
        double acKa =
                Math.sqrt(transientKa * transientKa + 2 * transientKa * decayingKa * s1 + decayingKa * decayingKa * s2);
        trace.step(ALTERNATING, acKa, transientKa, initialKa, s1, s2);
        double tauS = xr >= 0 ? trace.step(TIME_CONSTANT, xr / (2 * Math.PI * hz), xr, hz) : Double.NaN;
        double m = tauS >= 0
                ? trace.step(DC_HEAT, -Math.expm1(-2 * durationS / tauS) * tauS / durationS, tauS, durationS)
                : trace.assumed("m", 2, "", "the most that it can be, since there is no X/R");
        return trace.step(THERMAL, Math.sqrt(acKa * acKa + m * initialKa * initialKa), acKa, m, initialKa);
    }

    private static double meanDecay(String symbol, double tauS, double durationS, Trace trace) {
        double mean = -Math.expm1(-durationS / tauS) * tauS / durationS;
        return trace.isOn() ? trace.step(DECAY.named(symbol), mean, tauS, durationS) : mean;
    }

    boolean isAbsent() {
        return Double.isNaN(initialKa) && NO_CURRENT.stream().anyMatch(note::contains);
    }

    boolean involvesEarth() {
        return fault.equals("k1") || fault.equals("k2e");
    }
}
