package org.faultline.earth.potential;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faultline.earth.layout.EarthDoubt;
import org.faultline.earth.layout.EarthingLayout;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.iec60909.IecCurrents;
import org.faultline.iec60909.result.IecShortCircuit;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;
import org.faultline.study.Location;
import org.faultline.study.Notes;
import org.faultline.study.Request;
import org.faultline.study.Trace;

/** The maximum earth fault currents of IEC 60909-0 at some buses and along some lines, from one solution of the network. */
public final class EarthFaultSolver {

    /** Above this ratio Z(0)/Z(1), the star points are taken for coils. */
    private static final double COIL_RATIO = 100;

    private final IecCurrents currents;
    private final List<FaultType> types;
    private final Map<FaultType, Map<Integer, Double>> convertersKa = new LinkedHashMap<>();

    private final Map<Integer, UnitFlow> flows = new HashMap<>();
    private final Map<SolvedNetwork, Map<Long, Complex>> ohms = new IdentityHashMap<>();
    private final Set<Location> covered;
    private final Map<Integer, Boolean> withFault = new HashMap<>();

    private final Map<Integer, EarthFault> atNodes = new HashMap<>();

    /**
     * Adds what is missing to the findings, and solves nothing yet.
     *
     * @param locations buses, and both ends of each line
     */
    public EarthFaultSolver(Request request, List<FaultType> types, List<Location> locations, Findings findings) {
        this.types = types;
        covered = new HashSet<>(locations);
        currents = IecCurrents.at(locations, types, false, request, findings);
    }

    /** Whether {@link #whyNone} has nothing to say. */
    boolean hasFault(Location location) {
        return withFault.computeIfAbsent(
                currents.topology().node(location), node -> whyNone(location).isEmpty());
    }

    /** The bus at a line's end, unless an open switch parts them. */
    Location busOrEnd(Location end) {
        Bus bus = end.asset() instanceof Line line
                ? end.position() == 0 ? line.getFromBus() : line.getToBus()
                : (Bus) end.asset();
        return currents.topology().node(bus) == currents.topology().node(end) ? Location.of(bus) : end;
    }

    boolean covers(Location location) {
        return covered.contains(location);
    }

    IecCurrents currents() {
        return currents;
    }

    /** Why IEC 60909-3 has no earth current for a bus or a line's end; or nothing if it has. */
    public Notes whyNone(Location location) {
        if (!EarthingLayout.isCovered(location.bus())) {
            return EarthDoubt.LOW_VOLTAGE.about();
        }
        IecShortCircuit fault = first(location);
        boolean isSupplied = Double.isFinite(fault.ohm(0).abs());
        if (isSupplied && !fault.hasNeutral()) {
            return EarthDoubt.ISOLATED.about();
        }
        return fault.exists() ? Notes.NONE : fault.notes();
    }

    /** What a reader should know about the fault current at a bus or a line's end. */
    public Notes notes(Location location) {
        IecShortCircuit fault = first(location);
        String coil = fault.ohm(2).abs() > COIL_RATIO * fault.ohm(0).abs()
                ? "the neutral has a high impedance: if it is resonant-earthed, see the method double-earth"
                : "";
        return fault.notes().with(coil);
    }

    /** The fault with the larger earth current at a bus or a line's end that has one. */
    public EarthFault at(Location location) {
        return atNodes.computeIfAbsent(currents.topology().node(location), node -> at(location, Trace.NONE));
    }

    /** The same with its derivation. */
    public EarthFault at(Location location, Trace trace) {
        IecShortCircuit larger = types.stream()
                .map(type -> currents.fault(location, type, Trace.NONE))
                .max(Comparator.comparingDouble(
                        fault -> fault.currentsKa().sum().abs()))
                .orElseThrow();
        if (trace.isOn()) {
            larger.explainImpedances(trace);
            currents.fault(location, larger.type(), trace);
        }
        Complex ka = trace.given("3I(0)", larger.currentsKa().sum(), "kA", reason(larger.type(), types.size()));
        return EarthFault.atNode(larger.type(), ka, flow(larger), null, larger.notes());
    }

    /** The larger earth current at a bus or a line's end, if Z(0) were another. */
    double kaWith(Location location, Complex zeroOhm) {
        return types.stream()
                .map(type -> currents.fault(location, type, Trace.NONE))
                .mapToDouble(fault -> fault.currentsKa().sum().abs()
                        * fault.type()
                                .currents(fault.ohm(0), fault.ohm(1), zeroOhm)
                                .sum()
                                .over(fault.type()
                                        .currents(fault.ohm(0), fault.ohm(1), fault.ohm(2))
                                        .sum())
                                .abs())
                .max()
                .orElseThrow();
    }

    public LineFaults along(Line line) {
        types.forEach(type -> convertersKa.computeIfAbsent(type, currents::convertersKa));
        IecShortCircuit from = first(new Location(line, 0));
        return new LineFaults(from, flow(from), flow(first(new Location(line, 1))), convertersKa);
    }

    static String reason(FaultType type, int typeCount) {
        return "the earth current of " + type.id() + (typeCount > 1 ? ", the larger of k1 and k2e (6.1)" : "");
    }

    private IecShortCircuit first(Location location) {
        return currents.fault(location, types.get(0), Trace.NONE);
    }

    private UnitFlow flow(IecShortCircuit fault) {
        SolvedNetwork zero = fault.networks().zero();
        return flows.computeIfAbsent(
                fault.place().node(),
                node -> new UnitFlow(
                        zero,
                        Map.of(node, Complex.ONE),
                        currents.zero().signs(node),
                        ohms.computeIfAbsent(zero, key -> new HashMap<>())));
    }
}
