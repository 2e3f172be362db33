package org.faultline.earth.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.coupling.CarsonReturn;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** One or two earth wires, with their impedance with earth return and their reduction factor (IEC 60909-3, clause 7). */
record EarthWires(Complex ohmPerKm, Complex reduction) {
    private static final Formula REDUCTION = new Formula("r", "", "7, (33)", "1 − {Z'_QL Ω/km}/{Z'_Q Ω/km}");

    /** IEC 60909-3, 7, (33) to (35). */
    static EarthWires of(EarthingInputs line, int count) {
        var soil = new Lazy<>(line::soil);
        Trace trace = line.trace();
        Complex own;
        if (line.has("rqOhmPerKm") || line.has("xqOhmPerKm")) {
            own = new Complex(line.required("rqOhmPerKm", ""), line.required("xqOhmPerKm", ""));
            trace.given("Z'_Q", own, "Ω/km", "as given");
        } else {
            CarsonReturn earth = soil.get();
            double ohmPerKm = line.required("wireOhmPerKm", "give it, or rqOhmPerKm and xqOhmPerKm");
            double radiusM = line.required("wireRadiusMm", "") / 1000;
            double permeability = line.required("wirePermeability", "steel has about 75, and most ACSR 1");
            double spacingM = count == 2 ? line.required("wireSpacingM", "") : 0;
            own = earth.earthWires(count, ohmPerKm, radiusM, spacingM, permeability, trace);
        }
        if (line.has("reductionFactor")) {
            return new EarthWires(own, line.givenReduction());
        }
        Complex mutual = soil.get().coupling("Z'_QL", meanDistanceM(line, count), trace);
        return new EarthWires(own, trace.step(REDUCTION, Complex.ONE.minus(mutual.over(own)), mutual, own));
    }

    private static double meanDistanceM(EarthingInputs line, int count) {
        List<String> singles = IntStream.range(0, 3 * count)
                .mapToObj(i -> "q" + (i / 3 + 1) + "l" + (i % 3 + 1) + "M")
                .toList();
        if (singles.stream().noneMatch(line::has)) {
            return line.required("meanDistanceM", "give it, or the single distances, or reductionFactor");
        }
        double product =
                singles.stream().mapToDouble(name -> line.required(name, "")).reduce(1, (a, b) -> a * b);
        String source = "geometric mean of the " + singles.size() + " distances";
        return line.trace().given("d_QL", Math.pow(product, 1.0 / singles.size()), "m", source);
    }
}
