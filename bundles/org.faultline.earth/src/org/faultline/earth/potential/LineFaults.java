package org.faultline.earth.potential;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Link;
import org.faultline.earth.conductor.Sheath;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.network.SequenceNetworks;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.iec60909.IecCurrents;
import org.faultline.iec60909.result.IecShortCircuit;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/**
 * Faults anywhere on one line. A current drawn at a share p of its length acts on the rest of the network as 1 − p drawn
 * at the from end and p at the to end, so three nodal impedances of each sequence serve every place.
 */
public final class LineFaults {
    private static final Formula AT_SPOT = new Formula(
            "",
            "Ω",
            "from the nodal impedances of the line's ends a and b",
            "(1 − {p})²·{Z_aa Ω} + 2·{p}·(1 − {p})·{Z_ab Ω} + {p}²·{Z_bb Ω} + {p}·(1 − {p})·{Z_L Ω}");
    private static final Formula SHEATH_ONLY =
            new Formula("Z(0)S", "Ω", "8, with the jacket intact", "{Z(0)SE Ω} + {ΔZ Ω}");
    private static final Formula K1 =
            new Formula("I\"k1", "kA", "IEC 60909-0, (54) and (55)", "3·{U kV}/({Z(1) Ω} + {Z(2) Ω} + {Z(0) Ω})");
    private static final Formula K2E = new Formula(
            "I\"kE2E",
            "kA",
            "IEC 60909-0, (50) and (53)",
            "−3·{U kV}·{Z(2) Ω}/({Z(1) Ω}·{Z(2) Ω} + {Z(1) Ω}·{Z(0) Ω} + {Z(2) Ω}·{Z(0) Ω})");

    /** A sequence network as the ends a and b of the line see it, with the line in it. */
    private record Ports(Complex aa, Complex ab, Complex bb, Complex lineOhm) {
        Complex at(double p, String symbol, Trace trace) {
            Complex ohm = aa.times((1 - p) * (1 - p))
                    .plus(ab.times(2 * p * (1 - p)))
                    .plus(bb.times(p * p))
                    .plus(lineOhm.times(p * (1 - p)));
            return trace.isOn() ? trace.step(AT_SPOT.named(symbol), ohm, p, aa, ab, bb, lineOhm) : ohm;
        }

        /** The fall of voltage at a, less that at b, for a current of 1 drawn at p. */
        Complex across(double p) {
            return aa.minus(ab).times(1 - p).plus(ab.minus(bb).times(p));
        }

        /** With another impedance of the line, by the formula of Sherman and Morrison. */
        Ports with(Complex otherOhm) {
            Complex added = otherOhm.inverse().minus(lineOhm.inverse());
            Complex atA = aa.minus(ab);
            Complex atB = ab.minus(bb);
            Complex scale = added.over(Complex.ONE.plus(added.times(atA.minus(atB))));
            return new Ports(
                    aa.minus(atA.times(atA).times(scale)),
                    ab.minus(atA.times(atB).times(scale)),
                    bb.minus(atB.times(atB).times(scale)),
                    otherOhm);
        }
    }

    /** The voltages that a full converter's current gives the two ends. */
    private record Lift(Complex fromKv, Complex toKv) {}

    private final Line line;
    private final Notes notes;
    private final int[] nodes;
    private final Draw from;
    private final Draw to;
    private final double sourceKv;
    private final Ports positive;
    private final Ports negative;
    private final Ports zero;
    private final List<FaultType> types;
    private final Map<FaultType, List<Lift>> lifts = new EnumMap<>(FaultType.class);

    LineFaults(
            IecShortCircuit atFrom,
            IecShortCircuit atTo,
            Draw from,
            Draw to,
            List<FaultType> types,
            IecCurrents currents) {
        this.from = from;
        this.to = to;
        this.types = types;
        line = (Line) atFrom.place().location().asset();
        nodes = new int[] {atFrom.place().node(), atTo.place().node()};
        notes = atFrom.notes();
        sourceKv = atFrom.sourceKv();
        SequenceNetworks networks = atFrom.networks();
        positive = ports(networks.positive());
        negative = ports(networks.negative());
        zero = ports(networks.zero());
        var columns = new Lazy<>(
                () -> IntStream.of(nodes).mapToObj(networks.positive()::column).toList());
        for (FaultType type : types) {
            List<Lift> ofType = new ArrayList<>();
            currents.convertersKa(type)
                    .forEach((node, ka) -> ofType.add(new Lift(
                            columns.get().get(0).get(node).times(ka),
                            columns.get().get(1).get(node).times(ka))));
            lifts.put(type, ofType);
        }
    }

    /** The fault with the larger earth current. */
    public EarthFault at(Spot spot, Trace trace) {
        double p = spot.position();
        trace.section("Fault current");
        Sheath sheath = spot.corridor().sheath();
        Ports earth = zero;
        if (sheath != null && Double.isInfinite(spot.earthOhm())) {
            Complex rise = sheath.riseWithoutEarthOhm();
            trace.given("ΔZ", rise, "Ω", sheath.isSingleCore() ? "r_3·R'_S·l" : "3·r_1·R'_S·l");
            earth = zero.with(trace.step(SHEATH_ONLY, zero.lineOhm().plus(rise), zero.lineOhm(), rise));
        }
        Complex z1 = positive.at(p, "Z(1)", trace);
        Complex z2 = negative.at(p, "Z(2)", trace);
        Complex z0 = earth.at(p, "Z(0)", trace);
        FaultType larger = types.get(0);
        Complex ka = Complex.NAN;
        for (FaultType type : types) {
            double kv = trace.given(
                    "U", sourceKv + convertersKv(type, p), "kV", "c·U_n/√3, with the voltage that full converters add");
            Complex own = trace.step(
                    type == FaultType.K1 ? K1 : K2E,
                    type.currents(z1, z2, z0).sum().times(kv),
                    type == FaultType.K1 ? new Object[] {kv, z1, z2, z0} : new Object[] {kv, z2, z1, z0});
            if (!(own.abs() <= ka.abs())) {
                ka = own;
                larger = type;
            }
        }
        if (trace.isOn()) {
            trace.given("3I(0)", ka, "kA", Faults.reason(larger, types));
        }
        // What the changed line carries beyond the unchanged one is drawn from one end and fed to the other.
        Complex acrossKv = earth.across(p).times(ka);
        Complex extraKa =
                acrossKv.times(earth.lineOhm().inverse().minus(zero.lineOhm().inverse()));
        var parts = List.of(
                new EarthFault.Part(from, ka.times(1 - p).minus(extraKa)),
                new EarthFault.Part(to, ka.times(p).plus(extraKa)));
        return new EarthFault(
                larger, ka, parts, spot, acrossKv.over(earth.lineOhm()).negate(), notes);
    }

    /** IEC 60909-0, (53) and (55). */
    private double convertersKv(FaultType type, double p) {
        double kv = 0;
        for (Lift lift : lifts.getOrDefault(type, List.of())) {
            kv += lift.fromKv().times(1 - p).plus(lift.toKv().times(p)).abs();
        }
        return kv;
    }

    private Ports ports(SolvedNetwork network) {
        Link branch = network.circuit().linksAt(nodes[0]).stream()
                .filter(link -> link.owner().element() == line && !link.isShunt())
                .findFirst()
                .orElseThrow();
        return new Ports(
                network.impedance(nodes[0]),
                network.impedance(nodes[0], nodes[1]),
                network.impedance(nodes[1]),
                branch.siemens().inverse());
    }
}
