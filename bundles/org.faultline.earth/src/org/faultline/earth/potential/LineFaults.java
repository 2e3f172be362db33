package org.faultline.earth.potential;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Link;
import org.faultline.circuit.Topology;
import org.faultline.circuit.coupling.CouplingImpedance;
import org.faultline.earth.layout.CableSheath;
import org.faultline.earth.potential.EarthFault.Part;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.network.SequenceNetworks;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.iec60909.result.IecShortCircuit;
import org.faultline.model.base.CoupledStretch;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/**
 * Faults anywhere on one line. A current drawn at a share p of its length acts on the rest of the network as 1 − p drawn
 * at the from end and p at the to end, so three nodal impedances of each sequence serve every place. So they do on a line that
 * is coupled all along. A shorter coupled stretch adds a voltage in series with the other line. Of parallel circuits one is
 * faulted, so Z_L is that of one.
 */
public final class LineFaults {
    private static final Formula AT_SPOT = new Formula(
            "",
            "Ω",
            "from the nodal impedances of the line's ends a and b",
            "(1 − {p})²·{Z_aa Ω} + 2·{p}·(1 − {p})·{Z_ab Ω} + {p}²·{Z_bb Ω} + {p}·(1 − {p})·{Z_L Ω}");
    private static final Formula SHEATH_ONLY =
            new Formula("Z(0)S", "Ω", "8, with the jacket intact", "{Z(0)SE Ω} + {ΔZ Ω}");
    private static final Formula UNEVEN =
            new Formula("Z(0)", "Ω", "with the coupled stretches where they are", "{Z(0)even Ω} + {ΔZ_m Ω}");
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
    }

    /**
     * A part of the line that is coupled to another.
     *
     * @param ohm Z(0)m, for currents towards the to buses
     */
    private record Stretch(CoupledStretch.Side side, Line other, Complex ohm) {
        /** The line's current steps by 1 at p. This is what that drives along the other line, beyond what their means do. */
        Complex drivingKv(double p) {
            return ohm.times(p - Math.max(0, Math.min(1, (p - side.low()) / side.share())));
        }
    }

    private final List<Stretch> stretches = new ArrayList<>();
    private final Line line;
    private final IecShortCircuit atFrom;
    private final Link branch;
    private final UnitFlow from;
    private final UnitFlow to;
    private final Ports positive;
    private final Ports negative;
    private final Ports zero;
    private final Map<FaultType, Map<Integer, Double>> convertersKa;
    private final Lazy<List<Phasors>> columns;

    LineFaults(IecShortCircuit atFrom, UnitFlow from, UnitFlow to, Map<FaultType, Map<Integer, Double>> convertersKa) {
        this.convertersKa = convertersKa;
        this.atFrom = atFrom;
        this.from = from;
        this.to = to;
        line = (Line) atFrom.place().location().asset();
        SequenceNetworks networks = atFrom.networks();
        branch = UnitFlow.branchOf(line, networks.zero().circuit()).orElseThrow();
        positive = ports(networks.positive());
        negative = ports(networks.negative());
        zero = ports(networks.zero());
        Topology topology = networks.zero().circuit().topology();
        if (topology.isCoupled(line)) {
            topology.couplings().forEach(this::addStretch);
        }
        columns = new Lazy<>(() -> List.of(
                networks.positive().column(branch.nodeA()), networks.positive().column(branch.nodeB())));
    }

    /** The fault with the larger earth current. */
    public EarthFault at(LinePoint spot, Trace trace) {
        double p = spot.from().section().onLine(spot.position());
        if (trace.isOn()) {
            CouplingImpedance.explain(atFrom.networks().zero().circuit().topology(), List.of(branch.owner()), trace);
        }
        trace.section("Fault current");
        CableSheath sheath = spot.corridor().sheath();
        Ports earth = zero;
        List<Part> parts = drawnAt(p);
        for (Stretch stretch : stretches) {
            parts.add(new Part(from.driving(stretch.other()), stretch.drivingKv(p)));
        }
        if (sheath != null && Double.isInfinite(spot.earthOhm())) {
            Complex own = sheath.riseWithoutEarthOhm();
            trace.given("ΔZ", own, "Ω", sheath.isSingleCore() ? "r_3·R'_S·l" : "3·r_1·R'_S·l");
            Complex lineOhm = trace.step(SHEATH_ONLY, zero.lineOhm().plus(own), zero.lineOhm(), own);
            // Of all circuits together, of which the others keep their impedance.
            int count = line.getParallel();
            Complex rise = count == 1
                    ? own
                    : lineOhm.parallel(zero.lineOhm().times(1.0 / (count - 1)))
                            .minus(zero.lineOhm().times(1.0 / count));
            List<Part> atA = raised(drawnAt(0), rise);
            earth = new Ports(fallKv(atA, 0), fallKv(atA, 1), fallKv(raised(drawnAt(1), rise), 1), lineOhm);
            parts = raised(parts, rise);
        }
        Complex z1 = positive.at(p, "Z(1)", trace);
        Complex z2 = negative.at(p, "Z(2)", trace);
        Complex z0 = stretches.isEmpty() ? earth.at(p, "Z(0)", trace) : unevenOhm(earth, parts, p, trace);
        FaultType larger = atFrom.type();
        Complex ka = Complex.NAN;
        for (FaultType type : convertersKa.keySet()) {
            double kv = atFrom.sourceKv() + convertersKv(type, p);
            trace.given("U", kv, "kV", "c·U_n/√3, with the voltage that full converters add");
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
            trace.given("3I(0)", ka, "kA", EarthFaultSolver.reason(larger, convertersKa.size()));
        }
        return new EarthFault(larger, ka, parts, spot, 1 - p, atFrom.notes());
    }

    private void addStretch(Coupling coupling) {
        boolean isFirst = coupling.getFirstLine() == line;
        if (isFirst || coupling.getSecondLine() == line) {
            CoupledStretch stretch = CoupledStretch.of(coupling).orElseThrow();
            CoupledStretch.Side own = isFirst ? stretch.first() : stretch.second();
            Complex ohm = CouplingImpedance.ohm(coupling, DataReader.silent()).times(stretch.isOpposed() ? -1 : 1);
            if (own.share() < 1) {
                stretches.add(new Stretch(own, isFirst ? coupling.getSecondLine() : coupling.getFirstLine(), ohm));
            }
        }
    }

    /** The fall of voltage at p: that of the ends, the line's own, and what the other lines' currents induce up to there. */
    private Complex unevenOhm(Ports even, List<Part> parts, double p, Trace trace) {
        Complex ohm = fallKv(parts, 0)
                .times(1 - p)
                .plus(fallKv(parts, 1).times(p))
                .plus(even.lineOhm().times(p * (1 - p)));
        for (Stretch stretch : stretches) {
            Complex inflow = EarthFault.sum(parts, part -> part.flow().inflow(stretch.other()));
            ohm = ohm.plus(stretch.drivingKv(p).times(inflow));
        }
        Complex evenOhm = even.at(p, "Z(0)even", trace);
        Complex added =
                trace.given("ΔZ_m", ohm.minus(evenOhm), "Ω", "from the coupling not being spread over the whole line");
        return trace.step(UNEVEN, ohm, evenOhm, added);
    }

    private List<Part> drawnAt(double p) {
        List<Part> parts = new ArrayList<>(2);
        parts.add(new Part(from, Complex.real(1 - p)));
        parts.add(new Part(to, Complex.real(p)));
        return parts;
    }

    /** With a higher impedance of the line. The voltage over what is added acts as a source in the unchanged network. */
    private List<Part> raised(List<Part> parts, Complex riseOhm) {
        UnitFlow own = from.driving(line);
        Complex through = EarthFault.sum(parts, part -> part.flow().inflow(line));
        Complex kv = through.over(riseOhm.inverse().minus(own.inflow(line)));
        parts.add(new Part(own, kv));
        return parts;
    }

    private Complex fallKv(List<Part> parts, int port) {
        return EarthFault.sum(parts, part -> part.flow().fallKv(branch.owner().node(port)));
    }

    /** IEC 60909-0, (53) and (55). */
    private double convertersKv(FaultType type, double p) {
        double kv = 0;
        for (Map.Entry<Integer, Double> ka :
                Objects.requireNonNull(convertersKa.get(type)).entrySet()) {
            Complex ohm = columns.get().get(0).get(ka.getKey()).times(1 - p);
            kv += ohm.plus(columns.get().get(1).get(ka.getKey()).times(p)).abs() * ka.getValue();
        }
        return kv;
    }

    private Ports ports(SolvedNetwork network) {
        int a = branch.nodeA();
        int b = branch.nodeB();
        Complex lineOhm = UnitFlow.branchOf(line, network.circuit().uncoupled())
                .orElseThrow()
                .siemens()
                .inverse()
                .times(line.getParallel());
        return new Ports(network.impedance(a), network.impedance(a, b), network.impedance(b), lineOhm);
    }
}
