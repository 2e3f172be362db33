package org.faultline.earth.layout;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.coupling.CarsonReturn;
import org.faultline.model.Findings;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/**
 * The sheaths of a cable, not magnetic and earthed at both ends (IEC 60909-3, clause 8). Impedances are those of the
 * whole length of one circuit.
 *
 * @param resistanceOhm R'_S·l of one sheath
 * @param ohm Z'_S·l of one sheath, with earth return
 * @param depthM δ
 * @param circuits how many lie in parallel
 */
public record CableSheath(
        boolean isSingleCore, double resistanceOhm, Complex ohm, Complex reduction, double depthM, int circuits) {
    private static final Formula OWN =
            new Formula("Z'_S", "Ω/km", "8.2, (38)", "{R'_S Ω/km} + " + CarsonReturn.template("{r_S m}"));
    private static final Formula THREE_CORE = new Formula("r_1", "", "8.2, (37)", "{R'_S Ω/km}/{Z'_S Ω/km}");
    private static final Formula SINGLE_CORE = new Formula(
            "r_3",
            "",
            "8.3, (48)",
            "{R'_S Ω/km}/({R'_S Ω/km} + 3·(" + CarsonReturn.template("∛({r_S m}·{d_L1L2 m}·{d_L1L3 m})") + "))");

    /** IEC 60909-3, (37), (38) and (48). */
    static CableSheath of(EarthingInputs inputs, boolean isSingleCore, double lengthKm) {
        var line = (Line) inputs.owner();
        Trace trace = inputs.trace();
        Findings findings = inputs.findings();
        String hint = "give it, or the maker's reductionFactor";
        double ohmPerKm =
                new DataReader(findings, trace).required(line, "sheathOhmPerKm", line.getSheathOhmPerKm(), hint);
        double radiusM = inputs.required("sheathRadiusMm", hint) / 1000;
        if (line.getArmourOhmPerKm() != null) {
            findings.warning(
                    line,
                    "armourOhmPerKm",
                    "is left out of the reduction factor; for an armoured cable give the maker's reductionFactor");
        }
        CarsonReturn soil = inputs.soil();
        double hz = soil.frequencyHz();
        double depthM = soil.depthM();
        Complex resistance = Complex.real(ohmPerKm);
        Complex own = trace.step(OWN, resistance.plus(soil.coupling(radiusM)), ohmPerKm, hz, depthM, radiusM);
        Complex reduction;
        if (isSingleCore) {
            double firstM = inputs.required("spacing12Mm", "") / 1000;
            double secondM =
                    inputs.orDefault("spacing13Mm", 1000 * firstM, "the cables are taken to lie in trefoil") / 1000;
            if (Math.min(firstM, secondM) < 2 * radiusM) {
                String nearer = firstM <= secondM ? "spacing12Mm" : "spacing13Mm";
                findings.error(line, nearer, "is less than twice sheathRadiusMm, so the cables would overlap");
            }
            Complex together = resistance.plus(
                    soil.coupling(Math.cbrt(radiusM * firstM * secondM)).times(3));
            reduction =
                    trace.step(SINGLE_CORE, resistance.over(together), ohmPerKm, hz, depthM, radiusM, firstM, secondM);
        } else {
            reduction = trace.step(THREE_CORE, resistance.over(own), ohmPerKm, own);
        }
        return new CableSheath(
                isSingleCore, ohmPerKm * lengthKm, own.times(lengthKm), reduction, depthM, line.getParallel());
    }

    /**
     * All sheaths and armour together from a maker's factor, by (37) or (48) solved for their impedance; null without their
     * resistance. Without the factor's angle, the soil's resistance is left out, so that |r| is the cosine of the impedance's.
     */
    static @Nullable Complex jointOhm(EarthingInputs inputs, boolean isSingleCore, Complex reduction, double lengthKm) {
        var line = (Line) inputs.owner();
        Double sheath = line.getSheathOhmPerKm();
        Double armour = line.getArmourOhmPerKm();
        if (sheath == null || !(reduction.abs() > 0)) {
            return null;
        }
        double ohmPerKm = armour == null ? sheath : sheath * armour / (sheath + armour);
        Complex factor = inputs.has("reductionDegree")
                ? reduction
                : Complex.polar(reduction.abs(), -Math.acos(Math.min(1, reduction.abs())));
        return inputs.trace()
                .given(
                        "Z_S",
                        Complex.real(ohmPerKm * lengthKm / line.getParallel() / (isSingleCore ? 3 : 1))
                                .over(factor),
                        "Ω",
                        "the resistance of all sheaths and armour, over r");
    }

    /** All sheaths together, with earth return. */
    public Complex jointOhm() {
        return Complex.real(resistanceOhm / circuits / (isSingleCore ? 3 : 1)).over(reduction);
    }

    /** Z(0)S − Z(0)SE: by how much one circuit's zero-sequence impedance rises if nothing returns through the soil. The cores' part cancels. */
    public Complex riseWithoutEarthOhm() {
        return reduction.times(resistanceOhm * (isSingleCore ? 1 : 3));
    }
}
