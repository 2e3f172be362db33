package org.faultline.circuit.coupling;

import java.util.Collection;
import java.util.Objects;
import java.util.stream.Stream;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.model.Assets;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.base.CoupledStretch;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Network;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** The zero-sequence mutual impedance of a coupling, as given or from its geometry. No temperature changes it. */
public final class CouplingImpedance {
    private static final Formula BARE = new Formula("Z'(0)m", "Ω/km", "three conductors to each", "3·{Z'_pq Ω/km}");
    private static final Formula SCREENED = new Formula(
            "Z'(0)m",
            "Ω/km",
            "with the earth wires eliminated",
            "3·({Z'_pq Ω/km} − {Z'_Qp Ω/km}·{Z'_Qq Ω/km}/{Z'_Q Ω/km})");
    private static final Formula WHOLE = new Formula("Z(0)m", "Ω", "of the coupled stretch", "{Z'(0)m Ω/km}·{l km}");

    private CouplingImpedance() {}

    /** Of the whole stretch, for currents that run side by side. */
    public static Complex ohm(Coupling coupling, DataReader data) {
        CoupledStretch stretch = CoupledStretch.of(coupling).orElseThrow();
        String hint = "earth faults need it, or distanceM and soilOhmM";
        boolean isGeometric = Stream.of(coupling.getDistanceM(), coupling.getSoilOhmM(), coupling.getWireOhmPerKm())
                .anyMatch(Objects::nonNull);
        Complex perKm = isGeometric
                ? ofGeometry(coupling, data)
                : data.trace()
                        .given(
                                "Z'(0)m",
                                new Complex(
                                        data.required(coupling, "r0OhmPerKm", coupling.getR0OhmPerKm(), hint),
                                        data.required(coupling, "x0OhmPerKm", coupling.getX0OhmPerKm(), hint)),
                                "Ω/km",
                                "data");
        return data.trace().step(WHOLE, perKm.times(stretch.lengthKm()), perKm, stretch.lengthKm());
    }

    /** Writes a section for each coupling of one of these lines. */
    public static void explain(Topology topology, Collection<Placement> lines, Trace trace) {
        for (Coupling coupling : topology.couplings()) {
            if (lines.stream()
                    .anyMatch(line ->
                            line.element() == coupling.getFirstLine() || line.element() == coupling.getSecondLine())) {
                CoupledStretch stretch = CoupledStretch.of(coupling).orElseThrow();
                trace.section("Coupling " + coupling.getId());
                trace.remark(describe(stretch.first()) + " lies beside " + describe(stretch.second())
                        + (stretch.isOpposed() ? ", against its direction." : "."));
                ohm(coupling, new DataReader(new Findings(), trace));
                trace.remark(
                        "The impedance matrix of the coupled sections is inverted as a whole. A line's share includes what the other induces in it.");
            }
        }
    }

    private static String describe(CoupledStretch.Side side) {
        double km = side.line().getLengthKm();
        return side.line().getId() + (Assets.isEarthed(side.line()) ? ", earthed at both ends," : "") + " from "
                + Numbers.rounded(side.start() * km, 6) + " to " + Numbers.rounded(side.end() * km, 6) + " km";
    }

    private static Complex ofGeometry(Coupling coupling, DataReader data) {
        Trace trace = data.trace();
        double hz = Objects.requireNonNullElse(((Network) coupling.eContainer()).getFrequencyHz(), Double.NaN);
        CarsonReturn soil = CarsonReturn.of(
                hz, data.required(coupling, "soilOhmM", coupling.getSoilOhmM(), "the geometry needs it"), trace);
        Complex direct = soil.coupling(
                "Z'_pq", data.required(coupling, "distanceM", coupling.getDistanceM(), "the geometry needs it"), trace);
        if (Stream.of(
                        coupling.getWireOhmPerKm(),
                        coupling.getWireRadiusMm(),
                        coupling.getWirePermeability(),
                        coupling.getWireSpacingM(),
                        coupling.getFirstWireDistanceM(),
                        coupling.getSecondWireDistanceM())
                .allMatch(Objects::isNull)) {
            return trace.step(BARE, direct.times(3), direct);
        }
        String hint = "earth wires need it";
        Complex wires = soil.earthWires(
                coupling.getWireSpacingM() == null ? 1 : 2,
                data.required(coupling, "wireOhmPerKm", coupling.getWireOhmPerKm(), hint),
                data.required(coupling, "wireRadiusMm", coupling.getWireRadiusMm(), hint) / 1000,
                DataReader.orZero(coupling.getWireSpacingM()),
                data.required(coupling, "wirePermeability", coupling.getWirePermeability(), hint),
                trace);
        Complex first = soil.coupling(
                "Z'_Qp", data.required(coupling, "firstWireDistanceM", coupling.getFirstWireDistanceM(), hint), trace);
        Complex second = soil.coupling(
                "Z'_Qq",
                data.required(coupling, "secondWireDistanceM", coupling.getSecondWireDistanceM(), hint),
                trace);
        return trace.step(
                SCREENED, direct.minus(first.times(second).over(wires)).times(3), direct, first, second, wires);
    }
}
