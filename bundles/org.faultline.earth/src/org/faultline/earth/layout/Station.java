package org.faultline.earth.layout;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/**
 * Buses on one earth grid, with all that enters it.
 *
 * @param head the bus that has the grid's data, or else the first
 * @param corridorEnds one for each corridor, so that two circuits on the same towers count once
 * @param inlets the ends of its lines, and then its remote sources
 * @param findings what is missing or wrong in its data and those of its lines
 * @param isJunction whether it has only lines and switches and no grid: a tower or a cable joint
 * @param gridOhm R_E; for a junction, the highest footing resistance of its lines, or infinity if none has towers
 * @param otherSiemens 1/Z_U, or 0 if there are no other earthed conductors
 */
public record Station(
        Bus head,
        List<Bus> buses,
        List<LineEnd> ends,
        List<LineEnd> corridorEnds,
        List<StationInlet> inlets,
        Findings findings,
        boolean isJunction,
        double gridOhm,
        Complex otherSiemens) {
    private static final Formula CHAIN = new Formula("", "S", "6.2, (17)", "1/{Z_P Ω}");

    /** The ends in one end's corridor, itself among them. */
    public Stream<LineEnd> circuitsBeside(LineEnd end) {
        return ends.stream().filter(other -> other.corridor() == end.corridor());
    }

    /** The admittance of the grid and of the other earthed conductors, without the lines. */
    public Complex ownSiemens(Trace trace) {
        String source = isJunction ? "a junction: the highest footing resistance of its lines" : "the grid";
        trace.given(isJunction ? "1/R_T" : "1/R_E", 1 / gridOhm, "S", source);
        if (otherSiemens.abs() > 0) {
            trace.given("1/Z_U", otherSiemens, "S", "other earthed conductors");
        }
        return otherSiemens.plus(Complex.real(1 / gridOhm));
    }

    /** The divisor of IEC 60909-3, (17), or without one corridor, of (29). Sheaths under a jacket do not count (8.2). */
    public Complex siemens(@Nullable Corridor without, Trace trace) {
        Complex sum = ownSiemens(trace);
        for (LineEnd end : corridorEnds) {
            TowerChain chain = end.corridor().chain();
            if (chain != null && end.corridor() != without) {
                Formula formula =
                        trace.isOn() ? CHAIN.named("Y of " + end.line().getId()) : CHAIN;
                sum = sum.plus(trace.step(formula, chain.ohm().inverse(), chain.ohm()));
            }
        }
        return sum;
    }
}
