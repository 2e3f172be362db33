package org.faultline.g74.fault;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.faultline.circuit.Device;
import org.faultline.circuit.FaultType;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.PhaseShifts;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.g74.plant.Infeeds;
import org.faultline.loadflow.State;
import org.faultline.model.Findings;
import org.faultline.model.network.PowerTransformer;
import org.faultline.numerics.Complex;
import org.faultline.study.Request;
import org.faultline.study.Trace;

/** Makes the faults of a study on its solved load flow. Several threads may use it. */
public final class Solver {
    private final Request request;
    private final Options options;
    private final List<Site> sites;
    private final State state;
    private final Infeeds infeeds;
    private final Networks networks;
    private final Findings findings;
    private final Lazy<PhaseShifts> shifts;

    Solver(
            Request request,
            Options options,
            List<Site> sites,
            State state,
            Infeeds infeeds,
            Networks networks,
            Findings findings) {
        this.request = request;
        this.options = options;
        this.sites = sites;
        this.state = state;
        this.infeeds = infeeds;
        this.networks = networks;
        this.findings = findings;
        shifts = new Lazy<>(() -> {
            Map<Placement, Device> devices = new IdentityHashMap<>();
            state.devices().forEach(device -> devices.put(device.placement(), device));
            return PhaseShifts.of(
                    state.topology(), (placement, port) -> clock(Objects.requireNonNull(devices.get(placement)), port));
        });
    }

    public Options options() {
        return options;
    }

    /** The locations that it was prepared for. Earth faults have their data only in the earthed islands of these. */
    public List<Site> sites() {
        return sites;
    }

    public State state() {
        return state;
    }

    public Topology topology() {
        return state.topology();
    }

    public double frequencyHz() {
        return topology().network().getFrequencyHz();
    }

    /** A fault with the study's fault impedance. */
    public Fault fault(Site site, FaultType type) {
        return fault(site, type, options.faultOhm(), Trace.NONE);
    }

    /** @param faultOhm in each faulted conductor */
    public Fault fault(Site site, FaultType type, Complex faultOhm, Trace trace) {
        request.checkCancelled();
        return new Fault(this, site, type, faultOhm, trace);
    }

    /** Makes each kind of fault asked for at each site, on all cores, and keeps only what a function makes of it. */
    public <T> List<T> map(Function<Fault, T> result) {
        List<FaultType> types = options.faults();
        return IntStream.range(0, sites.size() * types.size())
                .parallel()
                .mapToObj(i -> result.apply(fault(sites.get(i / types.size()), types.get(i % types.size()))))
                .toList();
    }

    /** Warns of each transformer whose phase shift in the load flow cannot be that of its vector group. */
    public void checkPhaseShifts() {
        for (Device device : state.devices()) {
            if (device.placement().element() instanceof PowerTransformer transformer) {
                for (int port = 1; port < device.placement().nodes().length; port++) {
                    int clock = PhaseShifts.clockOf(transformer, port, findings);
                    if (clock % 2 == 1 && Math.abs(Math.sin(3 * device.lagRadians(port))) < 0.5) {
                        findings.warning(
                                transformer,
                                "vectorGroup",
                                "does not fit its phase shift in the load flow, so values per line conductor beyond it are in doubt");
                    }
                }
            }
        }
    }

    /** The clock number of the windings. A phase shifter adds less than 60° to it; a greater shift overrides it. */
    private static int clock(Device device, int port) {
        int wound = PhaseShifts.clockOf((PowerTransformer) device.placement().element(), port, new Findings());
        double steps = device.lagRadians(port) * 6 / Math.PI;
        return Math.abs(Math.IEEEremainder(steps - wound, 12)) < 2 - 1e-6 ? wound : (int) Math.round(steps);
    }

    Infeeds infeeds() {
        return infeeds;
    }

    Networks networks() {
        return networks;
    }

    PhaseShifts shifts() {
        return shifts.get();
    }
}
