package org.faultline.earth.conductor;

import java.util.List;
import java.util.stream.IntStream;
import org.faultline.circuit.Lazy;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;

/** One or two earth wires, with their impedance with earth return and their reduction factor (IEC 60909-3, clause 7). */
record EarthWires(Complex ohmPerKm, Complex reduction) {
    private static final Formula RADIUS = new Formula("r_QQ", "m", "7, (34)", "√({r_Q m}·{d_Q1Q2 m})");
    private static final Formula OWN = new Formula(
            "Z'_Q",
            "Ω/km",
            "7, (34)",
            "{R'_Q Ω/km}/{ν} + " + EarthReturn.template("{r_QQ m}") + " + j{f Hz}·μ_0·{μ_r}/(4·{ν})");
    private static final Formula MUTUAL = new Formula("Z'_QL", "Ω/km", "7, (35)", EarthReturn.template("{d_QL m}"));
    private static final Formula REDUCTION = new Formula("r", "", "7, (33)", "1 − {Z'_QL Ω/km}/{Z'_Q Ω/km}");

    static EarthWires of(Inputs line, int count) {
        var soil = new Lazy<>(() -> EarthReturn.under(line));
        Complex own = line.has("rqOhmPerKm") || line.has("xqOhmPerKm")
                ? line.trace()
                        .given(
                                "Z'_Q",
                                new Complex(line.required("rqOhmPerKm", ""), line.required("xqOhmPerKm", "")),
                                "Ω/km",
                                "as given")
                : ownOhmPerKm(line, count, soil.get());
        return new EarthWires(
                own, line.has("reductionFactor") ? line.givenReduction() : reduction(line, count, own, soil.get()));
    }

    /** IEC 60909-3, 7, (34). */
    private static Complex ownOhmPerKm(Inputs line, int count, EarthReturn soil) {
        double ohmPerKm = line.required("wireOhmPerKm", "give it, or rqOhmPerKm and xqOhmPerKm");
        double radiusM = line.required("wireRadiusMm", "") / 1000;
        double permeability = line.required("wirePermeability", "steel has about 75, and most ACSR 1");
        if (count == 2) {
            double spacingM = line.required("wireSpacingM", "");
            radiusM = line.trace().step(RADIUS, Math.sqrt(radiusM * spacingM), radiusM, spacingM);
        }
        Complex own =
                soil.coupling(radiusM).plus(new Complex(ohmPerKm / count, soil.reactance(permeability / (4 * count))));
        return line.trace().step(OWN, own, ohmPerKm, count, soil.frequencyHz(), soil.depthM(), radiusM, permeability);
    }

    /** IEC 60909-3, 7, (33) and (35). */
    private static Complex reduction(Inputs line, int count, Complex own, EarthReturn soil) {
        double distanceM = meanDistanceM(line, count);
        Complex mutual =
                line.trace().step(MUTUAL, soil.coupling(distanceM), soil.frequencyHz(), soil.depthM(), distanceM);
        return line.trace().step(REDUCTION, Complex.ONE.minus(mutual.over(own)), mutual, own);
    }

    private static double meanDistanceM(Inputs line, int count) {
        List<String> singles = IntStream.range(0, 3 * count)
                .mapToObj(i -> "q" + (i / 3 + 1) + "l" + (i % 3 + 1) + "M")
                .toList();
        if (singles.stream().noneMatch(line::has)) {
            return line.required("meanDistanceM", "give it, or the single distances, or reductionFactor");
        }
        double product =
                singles.stream().mapToDouble(name -> line.required(name, "")).reduce(1, (a, b) -> a * b);
        return line.trace()
                .given(
                        "d_QL",
                        Math.pow(product, 1.0 / singles.size()),
                        "m",
                        "geometric mean of the " + singles.size() + " distances");
    }
}
