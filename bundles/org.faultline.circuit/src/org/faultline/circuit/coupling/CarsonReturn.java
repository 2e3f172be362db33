package org.faultline.circuit.coupling;

import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** The soil as a return conductor (IEC 60909-3, clause 7). Impedances are in Ω/km. */
public record CarsonReturn(double frequencyHz, double depthM) {
    /** In H/km. */
    private static final double MU_0 = 4e-4 * Math.PI;

    private static final Formula DEPTH =
            new Formula("δ", "m", "IEC 60909-3, 7, (36)", "1.851/√(2π·{f Hz}·μ_0/{ρ Ω·m})");
    private static final Formula RADIUS = new Formula("r_QQ", "m", "IEC 60909-3, 7, (34)", "√({r_Q m}·{d_Q1Q2 m})");
    private static final Formula WIRES = new Formula(
            "Z'_Q",
            "Ω/km",
            "IEC 60909-3, 7, (34)",
            "{R'_Q Ω/km}/{ν} + " + template("{r_QQ m}") + " + j{f Hz}·μ_0·{μ_r}/(4·{ν})");
    private static final Formula MUTUAL = new Formula("", "Ω/km", "IEC 60909-3, 7, (35)", template("{d m}"));

    /** IEC 60909-3, 7, (36). */
    public static CarsonReturn of(double frequencyHz, double soilOhmM, Trace trace) {
        return new CarsonReturn(
                frequencyHz,
                trace.step(
                        DEPTH,
                        1.851 / Math.sqrt(2 * Math.PI * frequencyHz * MU_0 / 1000 / soilOhmM),
                        frequencyHz,
                        soilOhmM));
    }

    /** How {@link #coupling} is shown, for a distance as a template writes it. */
    public static String template(String distance) {
        return "2π·{f Hz}·μ_0/8 + j{f Hz}·μ_0·ln({δ m}/" + distance + ")";
    }

    /** IEC 60909-3, 7, (35): between two conductors at a distance, or of a tube with this radius. */
    public Complex coupling(double distanceM) {
        return new Complex(Math.PI * frequencyHz * MU_0 / 4, reactance(Math.log(depthM / distanceM)));
    }

    /** The same as a step of a derivation. */
    public Complex coupling(String symbol, double distanceM, Trace trace) {
        return trace.step(MUTUAL.named(symbol), coupling(distanceM), frequencyHz, depthM, distanceM);
    }

    /**
     * IEC 60909-3, 7, (34): one or two earth wires with earth return.
     *
     * @param spacingM counts only for two wires
     */
    public Complex earthWires(
            int count, double ohmPerKm, double radiusM, double spacingM, double permeability, Trace trace) {
        double jointM = count == 1 ? radiusM : trace.step(RADIUS, Math.sqrt(radiusM * spacingM), radiusM, spacingM);
        Complex own = coupling(jointM).plus(new Complex(ohmPerKm / count, reactance(permeability / (4 * count))));
        return trace.step(WIRES, own, ohmPerKm, count, frequencyHz, depthM, jointM, permeability);
    }

    /** ω·μ_0/2π times a factor. */
    public double reactance(double factor) {
        return frequencyHz * MU_0 * factor;
    }
}
