package org.faultline.circuit.device;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.PhaseShifts;
import org.faultline.model.Findings;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.Transformer;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;

/** What a transformer has in operation beyond its rated data: a tap, phase shifts and a magnetising branch. */
final class TransformerOperation {
    private static final Formula TAP =
            new Formula("t", "", "on the tapped winding's voltage", "1 + {n}·{Δu %}/100 %·e^(j{φ °})");
    private static final Formula MAGNETISING = new Formula(
            "Y_m", "µS", "no-load test; at HV", "({P_0 kW} − j√(({i_0 %}·{S_r MVA})² − {P_0 kW}²))/{U_rHV kV}²");

    /** By port: the winding's voltage at its tap, over its rated one. */
    final double[] turns;

    final double[] lagRadians;

    /** Of one unit, referred to HV at its rated voltage. */
    Complex magnetisingSiemens = Complex.ZERO;

    /** The rated ratio, and nothing else. */
    TransformerOperation(int ports) {
        turns = new double[ports];
        lagRadians = new double[ports];
        Arrays.fill(turns, 1);
    }

    /** @param tapPosition null for the main position */
    void read(
            PowerTransformer transformer, @Nullable Double tapPosition, double srMva, double urHvKv, DataReader data) {
        for (int port = 1; port < turns.length; port++) {
            lagRadians[port] = Math.toRadians(shiftDegree(transformer, port, data));
        }
        if (tapPosition != null) {
            readTap(transformer, tapPosition, data);
        } else if (transformer instanceof Transformer two && DataReader.orZero(two.getPtPercent()) != 0) {
            data.findings()
                    .warning(
                            two,
                            "tapPosition",
                            "is not given, so the main position is taken; ptPercent counts only in IEC 60909-0");
        } else if (transformer.getTapStepPercent() != null || transformer.getTapStepDegree() != null) {
            data.notGiven(transformer, "tapPosition", "the main position is taken");
        }
        double lossKw = DataReader.orZero(transformer.getIronLossKw());
        double percent = DataReader.orZero(transformer.getNoLoadCurrentPercent());
        if (lossKw != 0 || percent != 0) {
            double kva = 10 * percent * srMva;
            if (Math.abs(kva) < 0.9 * Math.abs(lossKw)) {
                data.unused(transformer, "noLoadCurrentPercent", percent, "ironLossKw alone draws more");
            }
            var kw = new Complex(lossKw, -Math.sqrt(Math.max(0, kva * kva - lossKw * lossKw)));
            magnetisingSiemens = kw.times(1e-3 / (urHvKv * urHvKv));
            data.trace().step(MAGNETISING, magnetisingSiemens.times(1e6), lossKw, percent, srMva, urHvKv);
        }
    }

    private double shiftDegree(PowerTransformer transformer, int port, DataReader data) {
        boolean isMv = port < turns.length - 1;
        Double given = PhaseShifts.shiftDegree(transformer, port);
        if (given != null) {
            return given;
        }
        var assumptions = new Findings();
        try {
            int degrees = 30 * PhaseShifts.clockOf(transformer, port, assumptions);
            return assumptions.list().isEmpty()
                    ? degrees
                    : data.orDefault(
                            transformer, isMv ? "mvShiftDegree" : "lvShiftDegree", null, degrees, "no clock number");
        } catch (IllegalArgumentException e) {
            data.findings().error(transformer, "vectorGroup", e.getMessage());
            return Double.NaN;
        }
    }

    private void readTap(PowerTransformer transformer, double position, DataReader data) {
        Double neutral = transformer.getTapNeutral();
        if (neutral == null && position == 0 && transformer.getTapStepPercent() == null) {
            return;
        }
        String hint = "a tap position needs it";
        double steps = position - data.required(transformer, "tapNeutral", neutral, hint);
        if (steps == 0) {
            return;
        }
        double degrees = DataReader.orZero(transformer.getTapStepDegree());
        Complex tap;
        if (transformer.isIdealPhaseShifter() && degrees != 0) {
            data.unused(
                    transformer,
                    "tapStepPercent",
                    transformer.getTapStepPercent(),
                    "an ideal phase shifter turns by tapStepDegree");
            tap = Complex.polar(1, Math.toRadians(steps * degrees));
        } else {
            double percent = data.required(transformer, "tapStepPercent", transformer.getTapStepPercent(), hint);
            tap = transformer.isIdealPhaseShifter()
                    ? Complex.polar(1, 2 * Math.asin(steps * percent / 200))
                    : Complex.ONE.plus(Complex.polar(steps * percent / 100, Math.toRadians(degrees)));
            if (!transformer.isIdealPhaseShifter()) {
                data.trace().step(TAP, tap, steps, percent, degrees);
                if (tap.re() <= 0) {
                    data.findings().error(transformer, "tapPosition", "leaves the tapped winding no turns");
                }
            }
        }
        if (transformer.isIdealPhaseShifter()) {
            data.trace().given("arg t", Math.toDegrees(tap.arg()), "°", "an ideal phase shifter at its tap");
        }
        int tapped = TransformerDevice.portOf(transformer, transformer.getTapWinding());
        if (tapped < 0) {
            data.missing(transformer, "tapWinding", hint + ", as one of the transformer's windings");
            return;
        }
        turns[tapped] = tap.abs();
        for (int port = 1; port < turns.length; port++) {
            lagRadians[port] += tapped == 0 ? tap.arg() : tapped == port ? -tap.arg() : 0;
        }
    }
}
